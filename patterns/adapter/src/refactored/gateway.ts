export type Charge =
  | { readonly status: "paid"; readonly reference: string; readonly chargedCents: number }
  | { readonly status: "no-funds" | "declined" };

/** Target: a payment in the checkout's words. A decline is an answer; only a fault rejects. */
export interface Gateway {
  charge(cardToken: string, cents: number): Promise<Charge>;
}
