import { type Customer, place } from "./orders.ts";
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
  const { chargeId } = await place(services, customer, form.sku, Number(form.quantity));
  return `/thanks/${encodeURIComponent(chargeId)}`;
}

/** Returns what to read out to the caller. */
export async function phoneOrder(services: Services, caller: Customer, sku: string, count: number) {
  const item = await services.stock.lookUp(sku);
  if (item.available < count) throw new Error(`Only ${item.available} of ${sku} left.`);

  const totalCents = item.priceCents * count;
  const reference = await services.payments.charge(caller.cardToken, totalCents);
  try {
    await services.stock.take(sku, count);
  } catch (error) {
    await services.payments.refund(reference);
    throw error;
  }
  try {
    await services.mail.send(caller.email, `On its way: ${count} x ${sku}.`);
  } catch (error) {
    services.reportError(error);
  }
  return `That comes to ${(totalCents / 100).toFixed(2)}. Your reference is ${reference}.`;
}

/** Sends this month's bag, and returns the subscription with that delivery counted. */
export async function renew(services: Services, subscription: Subscription) {
  const { stock, payments, mail, reportError } = services;
  const { customer, sku, deliveries } = subscription;
  const { priceCents, available } = await stock.lookUp(sku);
  if (available < 1) throw new Error(`Only ${available} of ${sku} left.`);

  const chargeId = await payments.charge(customer.cardToken, priceCents);
  await stock.take(sku, 1).catch(async (error: unknown) => {
    await payments.refund(chargeId);
    throw error;
  });
  await mail.send(customer.email, `On its way: 1 x ${sku}.`).catch(reportError);
  // Name each field: a spread alone would miss the getters of a class.
  return { ...subscription, customer, sku, deliveries: deliveries + 1 };
}
