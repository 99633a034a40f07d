import { type Currency, type CurrencyCode, currencyOf } from "./currency.ts";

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
}
