import { Member, type Show } from "./participants.ts";
import type { Participant, Room } from "./room.ts";

/** Concrete mediator: decides who hears what, and in what order. */
export class ChatRoom implements Room {
  readonly #present = new Set<Participant>();
  readonly #mutedBy = new Map<string, Set<string>>();

  join(name: string, show: Show): Member {
    const member = new Member(name, this, show);
    this.#admit(member);
    return member;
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
    for (const to of [...this.#present]) {
      if (this.#hears(to, sender) && this.#present.has(to)) to.receive({ from: sender.name, text });
    }
  }

  #hears(listener: Participant, speaker: Participant): boolean {
    if (listener === speaker) return false;
    return !this.#mutedBy.get(listener.name)?.has(speaker.name);
  }

  #admit(newcomer: Participant): void {
    if ([...this.#present].some(({ name }) => name === newcomer.name)) {
      throw new Error(`${newcomer.name} is already here. Choose another name.`);
    }
    this.#present.add(newcomer);
  }
}
