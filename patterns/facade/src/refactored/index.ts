import { createChannels } from "./channels.ts";
import { Orders } from "./orders.ts";
import type { Services } from "./services.ts";

export type { Customer, PlacedOrder } from "./orders.ts";
export { createChannels, Orders, type Services };

export function createShop(services: Services) {
  return createChannels(new Orders(services));
}
