import type { Services } from "./services.ts";

export interface Customer {
  readonly email: string;
  readonly cardToken: string;
}

export async function place(services: Services, customer: Customer, sku: string, quantity: number) {
  const { stock, payments, mail, reportError } = services;
  const { priceCents, available } = await stock.lookUp(sku);
  if (available < quantity) throw new Error(`Only ${available} of ${sku} left.`);

  // Charge first: a charge can be undone, and packing cannot.
  const totalCents = priceCents * quantity;
  const chargeId = await payments.charge(customer.cardToken, totalCents);
  try {
    await stock.take(sku, quantity);
  } catch (error) {
    await payments.refund(chargeId);
    throw error;
  }

  // From here on the order stands, whatever happens to the e-mail.
  await mail.send(customer.email, `On its way: ${quantity} x ${sku}.`).catch(reportError);
  return { chargeId, totalCents };
}
