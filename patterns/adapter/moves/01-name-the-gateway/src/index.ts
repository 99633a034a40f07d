export type { Charge, Gateway } from "./gateway.ts";

export interface Order {
  readonly cardToken: string;
  readonly totalCents: number;
}

export type Receipt =
  | { readonly paid: true; readonly reference: string; readonly feeCents: number }
  | { readonly paid: false; readonly message: string };

export interface TillboxReply {
  readonly code: string;
  readonly ref: string;
  /** What was taken from the card, such as "19.99". It includes any card fee. */
  readonly amount: string;
}

/** The vendor's client, which we cannot change. */
export interface TillboxClient {
  sale(
    amount: string,
    card: string,
    done: (error: Error | null, reply: TillboxReply) => void,
  ): void;
}

export class Checkout {
  readonly #tillbox: TillboxClient;

  constructor(tillbox: TillboxClient) {
    this.#tillbox = tillbox;
  }

  async pay({ cardToken, totalCents }: Order): Promise<Receipt> {
    if (!Number.isSafeInteger(totalCents) || totalCents <= 0) {
      throw new RangeError(`A total must be a positive whole number of cents, not ${totalCents}.`);
    }
    const amount = `${Math.trunc(totalCents / 100)}.${String(totalCents % 100).padStart(2, "0")}`;
    const reply = await new Promise<TillboxReply>((resolve, reject) => {
      this.#tillbox.sale(amount, cardToken, (error, r) => (error ? reject(error) : resolve(r)));
    });

    if (reply.code === "51") return { paid: false, message: "That card has too little on it." };
    if (reply.code === "05") return { paid: false, message: "That card was declined." };
    if (reply.code !== "00") throw new Error(`Tillbox failed with code ${reply.code}.`);
    if (!/^\d+\.\d\d$/.test(reply.amount)) {
      throw new Error(`Tillbox approved ${reply.ref} for an unreadable amount: ${reply.amount}`);
    }
    const chargedCents = Number(reply.amount.replace(".", ""));
    return { paid: true, reference: reply.ref, feeCents: chargedCents - totalCents };
  }
}

export function createCheckout(tillbox: TillboxClient): Checkout {
  return new Checkout(tillbox);
}
