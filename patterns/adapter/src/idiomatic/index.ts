import { promisify } from "node:util";
import { Checkout } from "../refactored/checkout.ts";
import type { Gateway } from "../refactored/gateway.ts";
import { type TillboxClient, toCharge, toDecimal } from "../refactored/tillbox-adapter.ts";

export function tillboxGateway(client: TillboxClient): Gateway {
  // Without `bind`, the vendor's method would lose its `this`.
  const sale = promisify(client.sale.bind(client));
  return { charge: async (cardToken, cents) => toCharge(await sale(toDecimal(cents), cardToken)) };
}

export function createCheckout(tillbox: TillboxClient): Checkout {
  return new Checkout(tillboxGateway(tillbox));
}
