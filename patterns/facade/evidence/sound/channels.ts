import type { Orders } from "./orders.ts";

export interface Customer {
  readonly email: string;
  readonly cardToken: string;
}

export interface WebForm {
  readonly sku: string;
  readonly quantity: string;
}

export interface Subscription {
  readonly customer: Customer;
  readonly sku: string;
  readonly deliveries: number;
}

export function createChannels(orders: Pick<Orders, "place">) {
  return {
    async webCheckout(customer: Customer, form: WebForm) {
      const { chargeId } = await orders.place(customer, form.sku, Number(form.quantity));
      return `/thanks/${encodeURIComponent(chargeId)}`;
    },
    async phoneOrder(caller: Customer, sku: string, count: number) {
      const { chargeId, totalCents } = await orders.place(caller, sku, count);
      return `That comes to ${(totalCents / 100).toFixed(2)}. Your reference is ${chargeId}.`;
    },
    async renew(subscription: Subscription) {
      const { customer, sku, deliveries } = subscription;
      await orders.place(customer, sku, 1);
      return { ...subscription, customer, sku, deliveries: deliveries + 1 };
    },
  };
}
