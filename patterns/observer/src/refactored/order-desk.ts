import type { Order, OrderListener } from "./order.ts";
import { tell } from "./tell.ts";

/** Subject: completes orders and says so, without knowing who listens. */
export class OrderDesk {
  readonly #completed = new Set<string>();
  readonly #listeners: OrderListener[] = [];
  readonly #reportError: (error: unknown) => void;

  constructor(reportError: (error: unknown) => void) {
    this.#reportError = reportError;
  }

  subscribe(listener: OrderListener): void {
    if (!this.#listeners.includes(listener)) this.#listeners.push(listener);
  }

  unsubscribe(listener: OrderListener): void {
    const index = this.#listeners.indexOf(listener);
    if (index !== -1) this.#listeners.splice(index, 1);
  }

  isComplete(orderId: string): boolean {
    return this.#completed.has(orderId);
  }

  complete(order: Order): void {
    if (this.isComplete(order.id)) throw new Error(`Order ${order.id} is already complete.`);
    this.#completed.add(order.id);

    // Loop over a copy: a listener may unsubscribe while it is being told.
    for (const listener of [...this.#listeners]) tell(listener, order, this.#reportError);
  }
}
