import { emailNotice, type Senders, smsNotice } from "../refactored/notices.ts";
import type { Order, OrderListener } from "../refactored/order.ts";
import { tell } from "../refactored/tell.ts";

class OrderCompleted extends Event {
  readonly order: Order;
  /** How many orders are complete, this one included. */
  readonly count: number;

  constructor(order: Order, count: number) {
    super("completed");
    this.order = order;
    this.count = count;
  }
}

export class OrderDesk {
  readonly #completed = new Set<string>();
  readonly #events = new EventTarget();
  readonly #handlers = new Map<OrderListener, (event: Event) => void>();
  readonly #reportError: (error: unknown) => void;

  constructor(reportError: (error: unknown) => void) {
    this.#reportError = reportError;
  }

  /** Listens until `signal` aborts. One signal can end any number of subscriptions. */
  onCompleted(listener: OrderListener, signal?: AbortSignal): void {
    if (signal?.aborted) return;
    // EventTarget ignores a function that it already has, so keep one for each listener.
    const handler = this.#handlers.get(listener) ?? this.#handlerFor(listener);
    this.#handlers.set(listener, handler);
    this.#events.addEventListener("completed", handler);

    // Not the `signal` option: Node 20 can lose it to garbage collection when listeners share it.
    signal?.addEventListener("abort", () => {
      this.#events.removeEventListener("completed", handler);
      if (this.#handlers.get(listener) === handler) this.#handlers.delete(listener);
    });
  }

  // In Node, an error that escapes an EventTarget listener ends the process.
  #handlerFor(listener: OrderListener) {
    // Node also calls a listener that is added during an event, so skip the orders that came first.
    const earlier = this.#completed.size;
    return (event: Event) => {
      if (event instanceof OrderCompleted && event.count > earlier) {
        tell(listener, event.order, this.#reportError);
      }
    };
  }

  isComplete(orderId: string): boolean {
    return this.#completed.has(orderId);
  }

  complete(order: Order): void {
    if (this.isComplete(order.id)) throw new Error(`Order ${order.id} is already complete.`);
    this.#completed.add(order.id);
    this.#events.dispatchEvent(new OrderCompleted(order, this.#completed.size));
  }
}

export function openDesk(senders: Senders, reportError: (error: unknown) => void): OrderDesk {
  const desk = new OrderDesk(reportError);
  desk.onCompleted(emailNotice(senders));
  desk.onCompleted(smsNotice(senders));
  return desk;
}
