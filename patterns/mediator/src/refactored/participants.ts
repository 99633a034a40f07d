import type { Message, Participant, Room } from "./room.ts";

/** Any result but a promise. A plain `void` would let an async function through. */
type NotPromise = void | null | boolean | number | string | (object & { then?: never });

export type Show = (message: Message) => NotPromise;
export type Answer = (message: Message) => string | undefined;

export class Member implements Participant {
  readonly name: string;
  readonly isBot = false;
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

export class Bot implements Participant {
  readonly name: string;
  readonly isBot = true;
  readonly #room: Room;
  readonly #answer: Answer;

  constructor(name: string, room: Room, answer: Answer) {
    this.name = name;
    this.#room = room;
    this.#answer = answer;
  }

  receive(message: Message): void {
    const text = this.#answer(message);
    if (text !== undefined) this.#room.post(this, text);
  }
}
