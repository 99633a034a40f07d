import { join } from "node:path";
import { checkCollaborators, type Collaborators } from "../refactored/collaborators.ts";
import { CreditGateway, FileStock, OutboxNotifier } from "../refactored/files.ts";
import { checkOrder, type Order, type Outcome } from "../refactored/order.ts";

/** Client: the outer call takes what lasts, and the inner one what changes with each order. */
export function orderProcessor({ stock, gateway, notifier }: Collaborators) {
  checkCollaborators({ stock, gateway, notifier });

  return async (order: Order): Promise<Outcome> => {
    checkOrder(order);
    const { customer, sku, quantity, cents } = order;
    if (!(await stock.reserve(sku, quantity))) return { status: "out-of-stock" };

    let isPaid: boolean;
    try {
      isPaid = await gateway.charge(customer, cents);
    } catch (chargeError) {
      try {
        await stock.release(sku, quantity);
      } catch (releaseError) {
        const message = `The charge failed, and ${quantity} × ${sku} is still reserved.`;
        throw new AggregateError([chargeError, releaseError], message);
      }
      throw chargeError;
    }
    if (!isPaid) {
      await stock.release(sku, quantity);
      return { status: "declined" };
    }

    try {
      await notifier.send(customer, `On its way: ${quantity} × ${sku}`);
      return { status: "placed" };
    } catch (noticeError) {
      return { status: "placed", noticeError };
    }
  };
}

export function createShop(dataDir: string) {
  return {
    process: orderProcessor({
      stock: new FileStock(join(dataDir, "stock.json")),
      gateway: new CreditGateway(join(dataDir, "credit.json")),
      notifier: new OutboxNotifier(join(dataDir, "outbox.jsonl")),
    }),
  };
}
