import { join } from "node:path";
import { CreditGateway } from "./files.ts";
import { OrderProcessor } from "./order-processor.ts";

export function createShop(dataDir: string): OrderProcessor {
  return new OrderProcessor(dataDir, new CreditGateway(join(dataDir, "credit.json")));
}
