import { TillboxAdapter, type TillboxClient } from "./tillbox-adapter.ts";

export type { Charge, Gateway } from "./gateway.ts";
export { TillboxAdapter, type TillboxClient };

export interface Order {
  readonly cardToken: string;
  readonly totalCents: number;
}

export type Receipt =
  | { readonly paid: true; readonly reference: string; readonly feeCents: number }
  | { readonly paid: false; readonly message: string };

const MESSAGES = {
  "no-funds": "That card has too little on it.",
  declined: "That card was declined.",
};

export class Checkout {
  readonly #gateway: TillboxAdapter;

  constructor(tillbox: TillboxClient) {
    this.#gateway = new TillboxAdapter(tillbox);
  }

  async pay({ cardToken, totalCents }: Order): Promise<Receipt> {
    if (!Number.isSafeInteger(totalCents) || totalCents <= 0) {
      throw new RangeError(`A total must be a positive whole number of cents, not ${totalCents}.`);
    }
    const charge = await this.#gateway.charge(cardToken, totalCents);
    if (charge.status !== "paid") return { paid: false, message: MESSAGES[charge.status] };
    return { paid: true, reference: charge.reference, feeCents: charge.chargedCents - totalCents };
  }
}

export function createCheckout(tillbox: TillboxClient): Checkout {
  return new Checkout(tillbox);
}
