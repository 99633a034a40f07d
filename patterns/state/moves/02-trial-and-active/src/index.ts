export type { State } from "./state.ts";
export { cancelled, trial } from "./states.ts";

const MAX_FAILURES = 3;

export class Subscription {
  #hasPaid = false;
  #isCancelled = false;
  #failures = 0;

  get status(): string {
    if (this.#isCancelled) return "cancelled";
    if (this.#failures > 0) return "past-due";
    return this.#hasPaid ? "active" : "trial";
  }

  get hasAccess(): boolean {
    return !this.#isCancelled;
  }

  pay(): void {
    if (this.#isCancelled) throw this.#refusal("pay");
    this.#hasPaid = true;
    this.#failures = 0;
  }

  failPayment(): void {
    if (this.#isCancelled) throw this.#refusal("failPayment");
    this.#failures += 1;
    if (!this.#hasPaid || this.#failures === MAX_FAILURES) this.#isCancelled = true;
  }

  cancel(): void {
    if (this.#isCancelled) throw this.#refusal("cancel");
    this.#isCancelled = true;
  }

  #refusal(event: string): Error {
    return new Error(`${event}() is not allowed in status "${this.status}". Check status first.`);
  }
}

export function createSubscription(): Subscription {
  return new Subscription();
}
