import { type Customer, Orders } from "./orders.ts";
import type { Services } from "./services.ts";

export interface WebForm {
  readonly sku: string;
  readonly quantity: string;
}

export interface Subscription {
  readonly customer: Customer;
  readonly sku: string;
  readonly deliveries: number;
}

/** Returns the page to go to next. */
export async function webCheckout(services: Services, customer: Customer, form: WebForm) {
  const { chargeId } = await new Orders(services).place(customer, form.sku, Number(form.quantity));
  return `/thanks/${encodeURIComponent(chargeId)}`;
}

/** Returns what to read out to the caller. */
export async function phoneOrder(services: Services, caller: Customer, sku: string, count: number) {
  const { chargeId, totalCents } = await new Orders(services).place(caller, sku, count);
  return `That comes to ${(totalCents / 100).toFixed(2)}. Your reference is ${chargeId}.`;
}

/** Sends this month's bag, and returns the subscription with that delivery counted. */
export async function renew(services: Services, subscription: Subscription) {
  const { customer, sku, deliveries } = subscription;
  await new Orders(services).place(customer, sku, 1);
  // Name each field: a spread alone would miss the getters of a class.
  return { ...subscription, customer, sku, deliveries: deliveries + 1 };
}
