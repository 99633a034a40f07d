import { Member, type Show } from "./participants.ts";

export class ChatRoom {
  readonly #present = new Set<Member>();

  join(name: string, show: Show): Member {
    const member = new Member(name, this, show);
    this.#admit(member);
    return member;
  }

  remove(member: Member): void {
    this.#present.delete(member);
  }

  post(sender: Member, text: string): void {
    if (!this.#present.has(sender)) throw new Error(`${sender.name} has left. Join again to send.`);
    for (const to of [...this.#present]) {
      if (to !== sender && this.#present.has(to)) to.receive({ from: sender.name, text });
    }
  }

  #admit(newcomer: Member): void {
    if ([...this.#present].some(({ name }) => name === newcomer.name)) {
      throw new Error(`${newcomer.name} is already here. Choose another name.`);
    }
    this.#present.add(newcomer);
  }
}
