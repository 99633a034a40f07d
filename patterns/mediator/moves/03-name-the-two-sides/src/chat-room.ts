import { Member, type Show } from "./participants.ts";
import type { Participant, Room } from "./room.ts";

/** Concrete mediator: decides who hears what, and in what order. */
export class ChatRoom implements Room {
  readonly #present = new Set<Participant>();

  join(name: string, show: Show): Member {
    const member = new Member(name, this, show);
    this.#admit(member);
    return member;
  }

  remove(participant: Participant): void {
    this.#present.delete(participant);
  }

  post(sender: Participant, text: string): void {
    if (!this.#present.has(sender)) throw new Error(`${sender.name} has left. Join again to send.`);
    for (const to of [...this.#present]) {
      if (to !== sender && this.#present.has(to)) to.receive({ from: sender.name, text });
    }
  }

  #admit(newcomer: Participant): void {
    if ([...this.#present].some(({ name }) => name === newcomer.name)) {
      throw new Error(`${newcomer.name} is already here. Choose another name.`);
    }
    this.#present.add(newcomer);
  }
}
