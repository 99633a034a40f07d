import { type TillboxReply, toCharge, toDecimal } from "./tillbox-adapter.ts";

export type { Charge, Gateway } from "./gateway.ts";

export interface Order {
  readonly cardToken: string;
  readonly totalCents: number;
}

export type Receipt =
  | { readonly paid: true; readonly reference: string; readonly feeCents: number }
  | { readonly paid: false; readonly message: string };

/** The vendor's client, which we cannot change. */
export interface TillboxClient {
  sale(
    amount: string,
    card: string,
    done: (error: Error | null, reply: TillboxReply) => void,
  ): void;
}

const MESSAGES = {
  "no-funds": "That card has too little on it.",
  declined: "That card was declined.",
};

export class Checkout {
  readonly #tillbox: TillboxClient;

  constructor(tillbox: TillboxClient) {
    this.#tillbox = tillbox;
  }

  async pay({ cardToken, totalCents }: Order): Promise<Receipt> {
    if (!Number.isSafeInteger(totalCents) || totalCents <= 0) {
      throw new RangeError(`A total must be a positive whole number of cents, not ${totalCents}.`);
    }
    const amount = toDecimal(totalCents);
    const reply = await new Promise<TillboxReply>((resolve, reject) => {
      this.#tillbox.sale(amount, cardToken, (error, r) => (error ? reject(error) : resolve(r)));
    });

    const charge = toCharge(reply);
    if (charge.status !== "paid") return { paid: false, message: MESSAGES[charge.status] };
    return { paid: true, reference: charge.reference, feeCents: charge.chargedCents - totalCents };
  }
}

export function createCheckout(tillbox: TillboxClient): Checkout {
  return new Checkout(tillbox);
}
