import { type CurrencyCode, Money } from "./money.ts";

export { type CurrencyCode, Money };

export interface Line {
  /** In minor units: cents, pence or yen. Negative for a refund. */
  readonly amount: number;
  readonly currency: CurrencyCode;
}

export function printTotal(lines: readonly Line[], currency: CurrencyCode): string {
  const prices = lines.map((line) => new Money(line.amount, line.currency));
  return String(prices.reduce((sum, price) => sum.add(price), new Money(0, currency)));
}

export function covers(
  paid: number,
  paidCurrency: CurrencyCode,
  due: number,
  dueCurrency: CurrencyCode,
): boolean {
  return new Money(paid, paidCurrency).compare(new Money(due, dueCurrency)) >= 0;
}
