import { join } from "node:path";
import type { Gateway } from "./collaborators.ts";
import { CreditGateway, FileStock, OutboxNotifier } from "./files.ts";
import { checkOrder, type Order, type Outcome } from "./order.ts";

export type { Gateway };

export class OrderProcessor {
  readonly #stock: FileStock;
  readonly #gateway: Gateway;
  readonly #notifier: OutboxNotifier;

  constructor(dataDir: string) {
    this.#stock = new FileStock(join(dataDir, "stock.json"));
    this.#gateway = new CreditGateway(join(dataDir, "credit.json"));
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

export function createShop(dataDir: string): OrderProcessor {
  return new OrderProcessor(dataDir);
}
