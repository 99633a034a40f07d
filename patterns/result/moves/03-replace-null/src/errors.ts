/** The parent of every way to fail. `kind` is for code, and `message` is safe to show. */
export abstract class GiftCardError extends Error {
  abstract readonly kind: string;
  override readonly name = this.constructor.name;
}

export class InvalidAmount extends GiftCardError {
  readonly kind = "invalid-amount";

  constructor() {
    super("Enter a positive whole number of cents.");
  }
}

export class UnknownCard extends GiftCardError {
  readonly kind = "unknown-card";

  constructor() {
    super("No card has that code.");
  }
}

export class LowBalance extends GiftCardError {
  readonly kind = "low-balance";
  readonly balanceCents: number;

  constructor(balanceCents: number) {
    super(`Only ${balanceCents} cents are left on this card.`);
    this.balanceCents = balanceCents;
  }
}
