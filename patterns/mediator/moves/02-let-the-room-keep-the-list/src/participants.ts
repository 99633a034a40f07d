import type { ChatRoom } from "./chat-room.ts";
import type { Message } from "./index.ts";

export type Show = (message: Message) => void;

export class Member {
  readonly name: string;
  readonly #room: ChatRoom;
  readonly #show: Show;

  constructor(name: string, room: ChatRoom, show: Show) {
    this.name = name;
    this.#room = room;
    this.#show = show;
  }

  send(text: string): void {
    this.#room.post(this, text);
  }

  receive(message: Message): void {
    this.#show(message);
  }

  leave(): void {
    this.#room.remove(this);
  }
}
