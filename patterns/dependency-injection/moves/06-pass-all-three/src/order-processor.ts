import type { Collaborators, Gateway, Notifier, Stock } from "./collaborators.ts";
import { checkOrder, type Order, type Outcome } from "./order.ts";

/** Client: uses its collaborators, and imports none of their classes. */
export class OrderProcessor {
  readonly #stock: Stock;
  readonly #gateway: Gateway;
  readonly #notifier: Notifier;

  constructor({ stock, gateway, notifier }: Collaborators) {
    this.#stock = stock;
    this.#gateway = gateway;
    this.#notifier = notifier;
  }

  async process(order: Order): Promise<Outcome> {
    checkOrder(order);
    const { customer, sku, quantity, cents } = order;
    if (!(await this.#stock.reserve(sku, quantity))) return { status: "out-of-stock" };

    let isPaid: boolean;
    try {
      isPaid = await this.#gateway.charge(customer, cents);
    } catch (chargeError) {
      try {
        await this.#stock.release(sku, quantity);
      } catch (releaseError) {
        const message = `The charge failed, and ${quantity} × ${sku} is still reserved.`;
        throw new AggregateError([chargeError, releaseError], message);
      }
      throw chargeError;
    }
    if (!isPaid) {
      await this.#stock.release(sku, quantity);
      return { status: "declined" };
    }

    try {
      await this.#notifier.send(customer, `On its way: ${quantity} × ${sku}`);
      return { status: "placed" };
    } catch (noticeError) {
      return { status: "placed", noticeError };
    }
  }
}
