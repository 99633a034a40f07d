import type { ChatRoom, Message, Show } from "./index.ts";

export class Member {
  readonly name: string;
  readonly #room: ChatRoom;
  readonly #show: Show;
  #present = true;

  constructor(name: string, room: ChatRoom, show: Show) {
    this.name = name;
    this.#room = room;
    this.#show = show;
  }

  get present(): boolean {
    return this.#present;
  }

  send(text: string): void {
    if (!this.#present) throw new Error(`${this.name} has left. Join again to send.`);
    this.#room.post(this, text);
  }

  receive(message: Message): void {
    this.#show(message);
  }

  leave(): void {
    this.#present = false;
  }
}
