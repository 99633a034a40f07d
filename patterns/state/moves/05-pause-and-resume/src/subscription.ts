import type { PauseOffer, State } from "./state.ts";

/** Context: passes each event to its state, and moves to whichever state comes back. */
export class Subscription {
  #state: State;

  constructor(initial: State) {
    this.#state = initial;
  }

  get status(): string {
    return this.#state.status;
  }

  get hasAccess(): boolean {
    return this.#state.hasAccess;
  }

  pay(): void {
    this.#move("pay", (state) => state.pay?.());
  }

  failPayment(): void {
    this.#move("failPayment", (state) => state.failPayment?.());
  }

  cancel(): void {
    this.#move("cancel", (state) => state.cancel?.());
  }

  pause(offer: PauseOffer): void {
    this.#move("pause", (state) => state.pause?.(offer));
  }

  resume(): void {
    this.#move("resume", (state) => state.resume?.());
  }

  #move(event: string, ask: (state: State) => State | undefined): void {
    const next = ask(this.#state);
    if (!next) throw this.#refusal(event);
    this.#state = next;
  }

  #refusal(event: string): Error {
    return new Error(`${event}() is not allowed in status "${this.status}". Check status first.`);
  }
}
