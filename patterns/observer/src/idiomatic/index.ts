import { emailNotice, type Senders, smsNotice } from "../refactored/notices.ts";
import type { Order, OrderListener } from "../refactored/order.ts";

class OrderCompleted extends Event {
  readonly order: Order;

  constructor(order: Order) {
    super("completed");
    this.order = order;
  }
}

export class OrderDesk {
  readonly #completed = new Set<string>();
  readonly #events = new EventTarget();
  readonly #reportError: (error: unknown) => void;

  constructor(reportError: (error: unknown) => void) {
    this.#reportError = reportError;
  }

  /** Listens until `signal` aborts. One signal can end any number of subscriptions. */
  onCompleted(listener: OrderListener, signal?: AbortSignal): void {
    const tell = (event: Event) => {
      // In Node, an error that escapes an EventTarget listener ends the process.
      try {
        if (event instanceof OrderCompleted) listener(event.order);
      } catch (error) {
        this.#reportError(error);
      }
    };
    this.#events.addEventListener("completed", tell, { signal });
  }

  isComplete(orderId: string): boolean {
    return this.#completed.has(orderId);
  }

  complete(order: Order): void {
    if (this.isComplete(order.id)) throw new Error(`Order ${order.id} is already complete.`);
    this.#completed.add(order.id);
    this.#events.dispatchEvent(new OrderCompleted(order));
  }
}

export function openDesk(senders: Senders, reportError: (error: unknown) => void): OrderDesk {
  const desk = new OrderDesk(reportError);
  desk.onCompleted(emailNotice(senders));
  desk.onCompleted(smsNotice(senders));
  return desk;
}
