import { emailNotice, type Senders } from "./notices.ts";
import type { Order } from "./order.ts";

export type { Order, OrderListener } from "./order.ts";
export type { Senders };

export class OrderDesk {
  readonly #completed = new Set<string>();
  readonly #senders: Senders;
  readonly #reportError: (error: unknown) => void;

  constructor(senders: Senders, reportError: (error: unknown) => void) {
    this.#senders = senders;
    this.#reportError = reportError;
  }

  isComplete(orderId: string): boolean {
    return this.#completed.has(orderId);
  }

  complete(order: Order): void {
    if (this.isComplete(order.id)) throw new Error(`Order ${order.id} is already complete.`);
    this.#completed.add(order.id);

    try {
      emailNotice(this.#senders)(order);
    } catch (error) {
      this.#reportError(error);
    }
    try {
      if (order.phone) this.#senders.sendSms(order.phone, `Order ${order.id} has shipped.`);
    } catch (error) {
      this.#reportError(error);
    }
  }
}

export function openDesk(senders: Senders, reportError: (error: unknown) => void): OrderDesk {
  return new OrderDesk(senders, reportError);
}
