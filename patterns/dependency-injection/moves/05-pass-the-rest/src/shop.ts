import { join } from "node:path";
import { CreditGateway, FileStock, OutboxNotifier } from "./files.ts";
import { OrderProcessor } from "./order-processor.ts";

/** Composition root: called once at start-up, it chooses the classes and plugs them together. */
export function createShop(dataDir: string): OrderProcessor {
  return new OrderProcessor(
    new FileStock(join(dataDir, "stock.json")),
    new CreditGateway(join(dataDir, "credit.json")),
    new OutboxNotifier(join(dataDir, "outbox.jsonl")),
  );
}
