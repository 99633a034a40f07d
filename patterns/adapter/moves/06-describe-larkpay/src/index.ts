import { Checkout } from "./checkout.ts";
import { TillboxAdapter, type TillboxClient } from "./tillbox-adapter.ts";

export type { Order, Receipt } from "./checkout.ts";
export type { Charge, Gateway } from "./gateway.ts";
export type { LarkpayClient } from "./larkpay-adapter.ts";
export { Checkout, TillboxAdapter, type TillboxClient };

export function createCheckout(tillbox: TillboxClient): Checkout {
  return new Checkout(new TillboxAdapter(tillbox));
}
