import type { CurrencyCode } from "./currency.ts";
import { Money } from "./money.ts";

export interface Line {
  /** In minor units: cents, pence or yen. Negative for a refund. */
  readonly amount: number;
  readonly currency: CurrencyCode;
}

export function printTotal(lines: readonly Line[], currency: CurrencyCode): string {
  return lines
    .map((line) => new Money(line.amount, line.currency))
    .reduce((total, price) => total.add(price), new Money(0, currency))
    .toString();
}

export function covers(
  paid: number,
  paidCurrency: CurrencyCode,
  due: number,
  dueCurrency: CurrencyCode,
): boolean {
  checkWhole(paid);
  checkWhole(due);
  if (paidCurrency !== dueCurrency) {
    throw new Error(`Cannot mix ${paidCurrency} and ${dueCurrency}.`);
  }
  return paid >= due;
}

function checkWhole(amount: number): void {
  if (!Number.isSafeInteger(amount)) {
    throw new RangeError(`An amount must be a safe whole number of minor units, not ${amount}.`);
  }
}
