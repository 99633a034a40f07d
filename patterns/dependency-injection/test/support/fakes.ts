// The lesson's contract.test.ts holds these to the same rules as the classes in files.ts.

class Counts {
  readonly #counts: Map<string, number>;

  constructor(counts: Record<string, number>) {
    this.#counts = new Map(Object.entries(counts));
  }

  left(key: string): number {
    return this.#counts.get(key) ?? 0;
  }

  adjust(key: string, change: number): boolean {
    if (this.left(key) + change < 0) return false;
    this.#counts.set(key, this.left(key) + change);
    return true;
  }
}

export function fakeStock(initial: Record<string, number>) {
  return {
    counts: new Counts(initial),
    async reserve(sku: string, quantity: number) {
      return this.counts.adjust(sku, -quantity);
    },
    async release(sku: string, quantity: number) {
      this.counts.adjust(sku, quantity);
    },
  };
}

export function fakeGateway(initial: Record<string, number>) {
  return {
    credit: new Counts(initial),
    async charge(customer: string, cents: number) {
      return this.credit.adjust(customer, -cents);
    },
  };
}

export function fakeNotifier() {
  const sent: { customer: string; text: string }[] = [];
  return {
    sent,
    async send(customer: string, text: string) {
      this.sent.push({ customer, text });
    },
  };
}
