import type { Charge, Gateway } from "./gateway.ts";

export interface TillboxReply {
  readonly code: string;
  readonly ref: string;
  /** What was taken from the card, such as "19.99". It includes any card fee. */
  readonly amount: string;
}

/** Adaptee: the vendor's client, which we cannot change. */
export interface TillboxClient {
  sale(
    amount: string,
    card: string,
    done: (error: Error | null, reply: TillboxReply) => void,
  ): void;
}

/** Adapter: turns a callback into a promise, cents into decimals, and codes into statuses. */
export class TillboxAdapter implements Gateway {
  readonly #client: TillboxClient;

  constructor(client: TillboxClient) {
    this.#client = client;
  }

  async charge(cardToken: string, cents: number): Promise<Charge> {
    const amount = toDecimal(cents);
    const reply = await new Promise<TillboxReply>((resolve, reject) => {
      this.#client.sale(amount, cardToken, (error, r) => (error ? reject(error) : resolve(r)));
    });
    return toCharge(reply);
  }
}

export function toDecimal(cents: number): string {
  if (!Number.isSafeInteger(cents) || cents < 0) {
    throw new RangeError(`Tillbox cannot charge ${cents} cents. Give a whole number, 0 or more.`);
  }
  return `${Math.trunc(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
}

export function toCharge({ code, ref, amount }: TillboxReply): Charge {
  if (code === "51") return { status: "no-funds" };
  if (code === "05") return { status: "declined" };
  if (code !== "00") throw new Error(`Tillbox failed with code ${code}.`);
  if (!/^\d+\.\d\d$/.test(amount)) {
    throw new Error(`Tillbox approved ${ref} for an unreadable amount: ${amount}`);
  }
  // Drop the point rather than multiply: 19.99 * 100 is 1998.9999999999998.
  return { status: "paid", reference: ref, chargedCents: Number(amount.replace(".", "")) };
}
