export interface Stock {
  lookUp(sku: string): Promise<{ readonly priceCents: number; readonly available: number }>;
  /** Sends the goods to packing, for good. Rejects, taking nothing, if too few are left by now. */
  take(sku: string, quantity: number): Promise<void>;
}

export interface Payments {
  /** Resolves to the charge's id. Rejects if the card is declined. */
  charge(cardToken: string, cents: number): Promise<string>;
  refund(chargeId: string): Promise<void>;
}

export interface Mail {
  send(address: string, text: string): Promise<void>;
}

export interface Services {
  readonly stock: Stock;
  readonly payments: Payments;
  readonly mail: Mail;
  readonly reportError: (error: unknown) => void;
}
