export type { Gateway, Notifier, Stock } from "./collaborators.ts";
export { CreditGateway, FileStock, OutboxNotifier } from "./files.ts";
export { OrderProcessor } from "./order-processor.ts";
export type { Order, Outcome } from "./order.ts";
export { createShop } from "./shop.ts";
