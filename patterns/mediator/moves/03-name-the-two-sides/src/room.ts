export interface Message {
  readonly from: string;
  readonly text: string;
}

/** Colleague: talks to the room, and to nobody in it. */
export interface Participant {
  readonly name: string;
  receive(message: Message): void;
}

/** Mediator: all that a participant can ask for. It offers no way to reach another. */
export interface Room {
  post(sender: Participant, text: string): void;
  remove(participant: Participant): void;
}
