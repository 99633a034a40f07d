import { phoneOrder, renew, webCheckout } from "./channels.ts";
import type { Services } from "./services.ts";

export { Orders } from "./orders.ts";

export function createShop(services: Services) {
  return {
    webCheckout: webCheckout.bind(undefined, services),
    phoneOrder: phoneOrder.bind(undefined, services),
    renew: renew.bind(undefined, services),
  };
}
