import { type CurrencyCode, currencyOf } from "./currency.ts";

export interface Line {
  /** In minor units: cents, pence or yen. Negative for a refund. */
  readonly amount: number;
  readonly currency: CurrencyCode;
}

export function printTotal(lines: readonly Line[], currency: CurrencyCode): string {
  let total = 0;
  for (const line of lines) {
    checkWhole(line.amount);
    if (line.currency !== currency) throw new Error(`Cannot mix ${currency} and ${line.currency}.`);
    total += line.amount;
  }
  return format(total, currency);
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

function format(amount: number, currency: CurrencyCode): string {
  const decimals = currencyOf(currency).decimals;
  const digits = String(Math.abs(amount)).padStart(decimals + 1, "0");
  const units =
    decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return `${amount < 0 ? "-" : ""}${units} ${currency}`;
}
