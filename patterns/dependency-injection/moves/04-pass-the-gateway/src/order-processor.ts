import { join } from "node:path";
import type { Gateway, Notifier, Stock } from "./collaborators.ts";
import { FileStock, OutboxNotifier } from "./files.ts";
import { checkOrder, type Order, type Outcome } from "./order.ts";

export class OrderProcessor {
  readonly #stock: Stock;
  readonly #gateway: Gateway;
  readonly #notifier: Notifier;

  constructor(dataDir: string, gateway: Gateway) {
    this.#stock = new FileStock(join(dataDir, "stock.json"));
    this.#gateway = gateway;
    this.#notifier = new OutboxNotifier(join(dataDir, "outbox.jsonl"));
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
