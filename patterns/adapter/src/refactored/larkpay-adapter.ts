import type { Charge, Gateway } from "./gateway.ts";

export interface LarkpayClient {
  createPayment(request: {
    source: string;
    amount: number;
  }): Promise<{ id: string; amount: number }>;
}

/** Larkpay already counts in cents, but it throws its declines. */
export class LarkpayAdapter implements Gateway {
  readonly #client: LarkpayClient;

  constructor(client: LarkpayClient) {
    this.#client = client;
  }

  async charge(cardToken: string, cents: number): Promise<Charge> {
    try {
      const { id, amount } = await this.#client.createPayment({ source: cardToken, amount: cents });
      return { status: "paid", reference: id, chargedCents: amount };
    } catch (error) {
      const code = error instanceof Error && "code" in error ? error.code : undefined;
      if (code === "insufficient_funds") return { status: "no-funds" };
      if (code === "card_declined") return { status: "declined" };
      throw error;
    }
  }
}
