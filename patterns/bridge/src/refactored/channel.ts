/** What every kind can say and every channel can carry. It names no kind and no channel. */
export interface Message {
  readonly title: string;
  readonly lines: readonly string[];
  readonly urgent: boolean;
}

/** Implementor: one way to reach someone. Rejects if the message did not go. */
export interface Channel {
  deliver(message: Message): Promise<void>;
}
