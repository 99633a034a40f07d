import type { Order, OrderListener } from "./order.ts";

/** Calls the listener, and reports its error. */
export function tell(
  listener: OrderListener,
  order: Order,
  reportError: (error: unknown) => void,
): void {
  try {
    listener(order);
  } catch (error) {
    reportError(error);
  }
}
