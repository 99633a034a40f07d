import type { Charge, Gateway } from "./gateway.ts";

export interface LarkpayClient {
  createPayment(request: {
    source: string;
    amount: number;
  }): Promise<{ id: string; amount: number }>;
}

/** Larkpay already counts in cents. */
export class LarkpayAdapter implements Gateway {
  readonly #client: LarkpayClient;

  constructor(client: LarkpayClient) {
    this.#client = client;
  }

  async charge(cardToken: string, cents: number): Promise<Charge> {
    const { id, amount } = await this.#client.createPayment({ source: cardToken, amount: cents });
    return { status: "paid", reference: id, chargedCents: amount };
  }
}
