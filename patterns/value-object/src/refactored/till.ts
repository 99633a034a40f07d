import type { CurrencyCode } from "./currency.ts";
import { Money } from "./money.ts";

// Kept for callers that still hold loose values. Each makes Money at once, and has no checks left.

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
  return new Money(paid, paidCurrency).compare(new Money(due, dueCurrency)) >= 0;
}
