import { join } from "node:path";
import { CreditGateway, FileStock, OutboxNotifier } from "./files.ts";
import { checkOrder, type Order, type Outcome } from "./order.ts";

export interface Parts {
  stock: {
    reserve(sku: string, quantity: number): Promise<boolean>;
    release(sku: string, quantity: number): Promise<void>;
  };
  gateway: { charge(customer: string, cents: number): Promise<boolean> };
  notifier: { send(customer: string, text: string): Promise<void> };
}

export class OrderProcessor {
  constructor(private readonly parts: Parts) {
    for (const name of ["stock", "gateway", "notifier"] as const) {
      if (!parts[name]) throw new TypeError(`The ${name} is missing.`);
    }
  }

  async process(order: Order): Promise<Outcome> {
    checkOrder(order);
    const { customer, sku, quantity, cents } = order;
    if (!(await this.parts.stock.reserve(sku, quantity))) return { status: "out-of-stock" };

    let isPaid: boolean;
    try {
      isPaid = await this.parts.gateway.charge(customer, cents);
    } catch (chargeError) {
      try {
        await this.parts.stock.release(sku, quantity);
      } catch (releaseError) {
        const message = `The charge failed, and ${quantity} × ${sku} is still reserved.`;
        throw new AggregateError([chargeError, releaseError], message);
      }
      throw chargeError;
    }
    if (!isPaid) {
      await this.parts.stock.release(sku, quantity);
      return { status: "declined" };
    }

    try {
      await this.parts.notifier.send(customer, `On its way: ${quantity} × ${sku}`);
      return { status: "placed" };
    } catch (noticeError) {
      return { status: "placed", noticeError };
    }
  }
}

export function createShop(dataDir: string): OrderProcessor {
  return new OrderProcessor({
    stock: new FileStock(join(dataDir, "stock.json")),
    gateway: new CreditGateway(join(dataDir, "credit.json")),
    notifier: new OutboxNotifier(join(dataDir, "outbox.jsonl")),
  });
}
