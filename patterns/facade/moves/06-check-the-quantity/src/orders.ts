import type { Services } from "./services.ts";

export interface Customer {
  readonly email: string;
  readonly cardToken: string;
}

export interface PlacedOrder {
  readonly chargeId: string;
  readonly totalCents: number;
}

/** Facade: the one place that knows the order of the steps, and what to undo when one fails. */
export class Orders {
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  async place(customer: Customer, sku: string, quantity: number): Promise<PlacedOrder> {
    if (!Number.isSafeInteger(quantity) || quantity < 1) {
      throw new RangeError(`A quantity must be a whole number from 1 up, not ${quantity}.`);
    }
    const { stock, payments, mail } = this.#services;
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
    try {
      await mail.send(customer.email, `On its way: ${quantity} x ${sku}.`);
    } catch (error) {
      void this.#report(error);
    }
    return { chargeId, totalCents };
  }

  async #report(error: unknown): Promise<void> {
    try {
      await this.#services.reportError(error);
    } catch {
      // There is nobody left to tell. If the caller saw an error, they would order and pay again.
    }
  }
}
