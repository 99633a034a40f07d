import type { Customer } from "./channels.ts";
import type { Services } from "./services.ts";

export class Orders {
  constructor(private readonly services: Services) {}

  async place(customer: Customer, sku: string, quantity: number) {
    if (!Number.isInteger(quantity) || quantity < 1) {
      throw new RangeError(`Cannot order ${quantity} bags.`);
    }
    const totalCents = await this.price(sku, quantity);
    const chargeId = await this.services.payments.charge(customer.cardToken, totalCents);
    try {
      await this.services.stock.take(sku, quantity);
    } catch (error) {
      await this.giveBack(chargeId);
      throw error;
    }
    await this.services.mail
      .send(customer.email, `On its way: ${quantity} x ${sku}.`)
      .catch((error: unknown) => this.services.reportError(error));
    return { chargeId, totalCents };
  }

  private async price(sku: string, quantity: number): Promise<number> {
    const { priceCents, available } = await this.services.stock.lookUp(sku);
    if (available < quantity) throw new Error(`Only ${available} of ${sku} left.`);
    return priceCents * quantity;
  }

  private async giveBack(chargeId: string): Promise<void> {
    try {
      await this.services.payments.refund(chargeId);
    } catch (cause) {
      throw new Error(`Refund ${chargeId} yourself.`, { cause });
    }
  }
}
