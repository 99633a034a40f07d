import type { Message, Participant, Room } from "./room.ts";

export type Show = (message: Message) => void;

export class Member implements Participant {
  readonly name: string;
  readonly #room: Room;
  readonly #show: Show;

  constructor(name: string, room: Room, show: Show) {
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
