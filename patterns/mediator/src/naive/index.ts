export interface Message {
  readonly from: string;
  readonly text: string;
}

export type Show = (message: Message) => void;

export class Member {
  readonly name: string;
  readonly #show: Show;
  readonly #peers = new Set<Member>();
  #present = true;

  constructor(name: string, show: Show) {
    this.name = name;
    this.#show = show;
  }

  get present(): boolean {
    return this.#present;
  }

  meet(other: Member): void {
    this.#peers.add(other);
    other.#peers.add(this);
  }

  send(text: string): void {
    if (!this.#present) throw new Error(`${this.name} has left. Join again to send.`);
    for (const peer of [...this.#peers]) {
      if (peer.#present) peer.#show({ from: this.name, text });
    }
  }

  leave(): void {
    for (const peer of this.#peers) peer.#peers.delete(this);
    this.#peers.clear();
    this.#present = false;
  }
}

/** Makes the introductions, and takes no further part. */
export class ChatRoom {
  #members: Member[] = [];

  join(name: string, show: Show): Member {
    const others = this.#members.filter((other) => other.present);
    if (others.some((other) => other.name === name)) {
      throw new Error(`${name} is already here. Choose another name.`);
    }
    const member = new Member(name, show);
    for (const other of others) member.meet(other);
    this.#members = [...others, member];
    return member;
  }
}
