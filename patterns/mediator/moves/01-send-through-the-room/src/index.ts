import { Member } from "./participants.ts";

export interface Message {
  readonly from: string;
  readonly text: string;
}

export type Show = (message: Message) => void;

export class ChatRoom {
  #members: Member[] = [];

  join(name: string, show: Show): Member {
    const others = this.#members.filter((other) => other.present);
    if (others.some((other) => other.name === name)) {
      throw new Error(`${name} is already here. Choose another name.`);
    }
    const member = new Member(name, this, show);
    this.#members = [...others, member];
    return member;
  }

  post(sender: Member, text: string): void {
    for (const to of this.#members) {
      if (to !== sender && to.present) to.receive({ from: sender.name, text });
    }
  }
}
