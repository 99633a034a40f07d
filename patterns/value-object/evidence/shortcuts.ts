import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`Money` is added beside a till that does not use it",
    refusedBy: "`printTotal` and `covers` do their work with `add`, `toString` and `compare`.",
    edits: [
      {
        file: "till.ts",
        append: `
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
    if (!Number.isSafeInteger(ways) || ways < 1) throw new RangeError(\`Cannot split \${ways} ways.\`);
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
  if (a.code !== b.code) throw new Error(\`Cannot mix \${a.code} and \${b.code}.\`);
}
`,
      },
    ],
  },
  {
    title: "`Money` calls the till to do its checks",
    refusedBy: "`printTotal` and `covers` do their work with `add`, `toString` and `compare`.",
    edits: [
      {
        file: "till.ts",
        append: `
export class Money {
  readonly amount: number;
  readonly currency: { readonly code: CurrencyCode; readonly decimals: number };

  constructor(amount: number, code: CurrencyCode) {
    printTotal([{ amount, currency: code }], code);
    this.amount = amount;
    this.currency = Object.freeze({ code, decimals: DECIMALS[code] });
    Object.freeze(this);
  }

  equals(other: Money): boolean {
    return this.amount === other.amount && this.currency.code === other.currency.code;
  }

  add(other: Money): Money {
    this.compare(other);
    return new Money(this.amount + other.amount, this.currency.code);
  }

  compare(other: Money): number {
    if (!covers(this.amount, this.currency.code, other.amount, other.currency.code)) return -1;
    return this.equals(other) ? 0 : 1;
  }

  split(ways: number): Money[] {
    if (!Number.isSafeInteger(ways) || ways < 1) throw new RangeError(\`Cannot split \${ways} ways.\`);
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
`,
      },
    ],
  },
] satisfies Shortcut[];
