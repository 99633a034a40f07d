import { OrderProcessor } from "./order-processor.ts";

export function createShop(dataDir: string): OrderProcessor {
  return new OrderProcessor(dataDir);
}
