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
