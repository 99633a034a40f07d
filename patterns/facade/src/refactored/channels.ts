import type { Customer, Orders } from "./orders.ts";

export interface WebForm {
  readonly sku: string;
  readonly quantity: string;
}

export interface Subscription {
  readonly customer: Customer;
  readonly sku: string;
  readonly deliveries: number;
}

/** Clients: each reads its own input and words its own answer. None sees a service. */
export function createChannels(orders: Pick<Orders, "place">) {
  return {
    async webCheckout(customer: Customer, form: WebForm): Promise<string> {
      const { chargeId } = await orders.place(customer, form.sku, Number(form.quantity));
      return `/thanks/${encodeURIComponent(chargeId)}`;
    },

    async phoneOrder(caller: Customer, sku: string, count: number): Promise<string> {
      const { chargeId, totalCents } = await orders.place(caller, sku, count);
      return `That comes to ${(totalCents / 100).toFixed(2)}. Your reference is ${chargeId}.`;
    },

    async renew(subscription: Subscription): Promise<Subscription> {
      const { customer, sku, deliveries } = subscription;
      await orders.place(customer, sku, 1);
      // Name each field: a spread alone would miss the getters of a class.
      return { ...subscription, customer, sku, deliveries: deliveries + 1 };
    },
  };
}
