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

  isComplete(orderId: string): boolean {
    return this.#completed.has(orderId);
  }

  complete(order: Order): void {
    if (this.isComplete(order.id)) throw new Error(`Order ${order.id} is already complete.`);
    this.#completed.add(order.id);

    for (const listener of this.#listeners) tell(listener, order, this.#reportError);
  }
}
