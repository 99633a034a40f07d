const DECIMALS = { EUR: 2, GBP: 2, JPY: 0 };

export type CurrencyCode = keyof typeof DECIMALS;

export interface Currency {
  readonly code: CurrencyCode;
  readonly decimals: number;
}

export function currencyOf(code: CurrencyCode): Currency {
  if (!Object.hasOwn(DECIMALS, code)) {
    throw new RangeError(`Unknown currency "${code}". Use ${Object.keys(DECIMALS).join(", ")}.`);
  }
  return { code, decimals: DECIMALS[code] };
}

export function format(amount: number, { code, decimals }: Currency): string {
  const digits = String(Math.abs(amount)).padStart(decimals + 1, "0");
  const units =
    decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return `${amount < 0 ? "-" : ""}${units} ${code}`;
}
