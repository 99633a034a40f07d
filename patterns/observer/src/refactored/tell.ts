import type { Order, OrderListener } from "./order.ts";

/** Calls the listener at once, and reports its error, whether it throws or rejects later. */
export function tell(
  listener: OrderListener,
  order: Order,
  reportError: (error: unknown) => void,
): void {
  const call = async () => {
    try {
      await listener(order);
    } catch (error) {
      return reportError(error);
    }
  };
  // If the report fails too, there is nobody left to tell, and the order still stands.
  call().catch(() => {});
}
