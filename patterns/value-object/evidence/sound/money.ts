const DECIMALS = { EUR: 2, GBP: 2, JPY: 0 };

export type CurrencyCode = keyof typeof DECIMALS;

export class Money {
  readonly amount: number;
  readonly currency: { readonly code: CurrencyCode; readonly decimals: number };

  constructor(amount: number, code: CurrencyCode) {
    checkWhole(amount);
    this.amount = amount;
    this.currency = Object.freeze({ code, decimals: DECIMALS[code] });
    Object.freeze(this);
  }

  equals(other: Money): boolean {
    return this.amount === other.amount && this.currency.code === other.currency.code;
  }

  add(other: Money): Money {
    requireSameCurrency(this, other);
    return new Money(this.amount + other.amount, this.currency.code);
  }

  compare(other: Money): number {
    requireSameCurrency(this, other);
    return this.amount - other.amount;
  }

  split(ways: number): Money[] {
    if (!Number.isSafeInteger(ways) || ways < 1) throw new RangeError(`Cannot split ${ways} ways.`);
    const rest = this.amount % ways;
    const share = (this.amount - rest) / ways;
    return Array.from({ length: ways }, (_, index) => {
      return new Money(share + (index < Math.abs(rest) ? Math.sign(rest) : 0), this.currency.code);
    });
  }

  toString(): string {
    return format(this.amount, this.currency.code);
  }
}

function requireSameCurrency({ currency: a }: Money, { currency: b }: Money): void {
  if (a.code !== b.code) throw new Error(`Cannot mix ${a.code} and ${b.code}.`);
}

function checkWhole(amount: number): void {
  if (!Number.isSafeInteger(amount)) {
    throw new RangeError(`An amount must be a safe whole number of minor units, not ${amount}.`);
  }
}

function format(amount: number, currency: CurrencyCode): string {
  const decimals = DECIMALS[currency];
  const digits = String(Math.abs(amount)).padStart(decimals + 1, "0");
  const units =
    decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return `${amount < 0 ? "-" : ""}${units} ${currency}`;
}
