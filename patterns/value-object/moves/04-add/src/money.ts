import { type Currency, type CurrencyCode, currencyOf, format } from "./currency.ts";

export class Money {
  /** In minor units: cents, pence or yen. */
  readonly amount: number;
  readonly currency: Currency;

  constructor(amount: number, code: CurrencyCode) {
    if (!Number.isSafeInteger(amount)) {
      throw new RangeError(`An amount must be a safe whole number of minor units, not ${amount}.`);
    }
    this.amount = amount === 0 ? 0 : amount; // One zero: a deep comparison tells -0 from 0.
    this.currency = currencyOf(code);
  }

  add(other: Money): Money {
    this.#checkCurrency(other);
    return new Money(this.amount + other.amount, this.currency.code);
  }

  toString(): string {
    return format(this.amount, this.currency);
  }

  #checkCurrency({ currency }: Money): void {
    if (currency.code !== this.currency.code) {
      throw new Error(`Cannot mix ${this.currency.code} and ${currency.code}.`);
    }
  }
}
