import { emailNotice, type Senders, smsNotice } from "./notices.ts";
import type { Order, OrderListener } from "./order.ts";
import { tell } from "./tell.ts";

export type { Order, OrderListener } from "./order.ts";
export type { Senders };

export class OrderDesk {
  readonly #completed = new Set<string>();
  readonly #listeners: OrderListener[];
  readonly #reportError: (error: unknown) => void;

  constructor(senders: Senders, reportError: (error: unknown) => void) {
    this.#listeners = [emailNotice(senders), smsNotice(senders)];
    this.#reportError = reportError;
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

export function openDesk(senders: Senders, reportError: (error: unknown) => void): OrderDesk {
  return new OrderDesk(senders, reportError);
}
