import { type Answer, Bot, Member, type Show } from "./participants.ts";
import type { Message, Participant, Room } from "./room.ts";

const MAX_BURST = 1000;

/** Concrete mediator: decides who hears what, and in what order. */
export class ChatRoom implements Room {
  readonly #present = new Set<Participant>();
  readonly #mutedBy = new Map<string, Set<string>>();
  readonly #queue: { to: Participant; message: Message }[] = [];
  /** Messages posted since the room was last quiet: one, and the replies that it set off. */
  #burst = 0;

  join(name: string, show: Show): Member {
    const member = new Member(name, this, show);
    this.#admit(member);
    return member;
  }

  addBot(name: string, answer: Answer): void {
    this.#admit(new Bot(name, this, answer));
  }

  remove(participant: Participant): void {
    this.#present.delete(participant);
  }

  mute(listener: string, speaker: string): void {
    this.#mutedBy.set(listener, (this.#mutedBy.get(listener) ?? new Set<string>()).add(speaker));
  }

  unmute(listener: string, speaker: string): void {
    this.#mutedBy.get(listener)?.delete(speaker);
  }

  post(sender: Participant, text: string): void {
    if (!this.#present.has(sender)) throw new Error(`${sender.name} has left. Join again to send.`);
    if (++this.#burst > MAX_BURST) {
      throw new Error(`${sender.name} is in a loop of replies. Do not auto-reply to auto-replies.`);
    }
    for (const to of this.#present) {
      if (this.#hears(to, sender)) this.#queue.push({ to, message: { from: sender.name, text } });
    }
    // A reply is posted in the middle of a delivery, and waits its turn in the running loop.
    if (this.#burst === 1) this.#deliver();
  }

  #hears(listener: Participant, speaker: Participant): boolean {
    if (listener === speaker) return false;
    if (listener.isBot && speaker.isBot) return false;
    return !this.#mutedBy.get(listener.name)?.has(speaker.name);
  }

  #deliver(): void {
    // The loop also reaches replies pushed as it runs. A `shift` would move the whole queue.
    try {
      for (const { to, message } of this.#queue) {
        if (this.#present.has(to)) to.receive(message);
      }
    } finally {
      this.#queue.length = 0;
      this.#burst = 0;
    }
  }

  #admit(newcomer: Participant): void {
    if ([...this.#present].some(({ name }) => name === newcomer.name)) {
      throw new Error(`${newcomer.name} is already here. Choose another name.`);
    }
    this.#present.add(newcomer);
  }
}
