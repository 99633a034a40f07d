import { createChannels } from "./channels.ts";
import { Orders } from "./orders.ts";
import type { Services } from "./services.ts";

export { createChannels, Orders };

export const createShop = (services: Services) => createChannels(new Orders(services));
