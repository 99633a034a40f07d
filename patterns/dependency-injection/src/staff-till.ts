import { type Collaborators, type Gateway, OrderProcessor } from "./refactored/index.ts";

export function halfPrice(gateway: Gateway): Gateway {
  return { charge: (customer, cents) => gateway.charge(customer, Math.floor(cents / 2)) };
}

/** Staff pay half and carry the goods away, so nothing is "on its way". */
export function staffTill({ stock, gateway }: Omit<Collaborators, "notifier">): OrderProcessor {
  return new OrderProcessor({
    stock,
    gateway: halfPrice(gateway),
    notifier: { send: async () => {} },
  });
}
