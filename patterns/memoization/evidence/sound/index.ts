export interface Sources {
  /** Slow: works through the tax tables. Many goods are rated at 0. */
  taxPercent(country: string, category: string): number;
  /** Slow, and charged for: asks the carrier. */
  shippingCents(postcode: string, grams: number): Promise<number>;
}

export function memoize<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  { maxSize }: { maxSize: number },
): (...args: Args) => Result {
  if (!Number.isInteger(maxSize) || maxSize < 1) throw new RangeError(`maxSize is ${maxSize}.`);
  let recent: { args: Args; result: Result }[] = [];

  return (...args) => {
    const known = recent.find(
      (other) =>
        other.args.length === args.length && other.args.every((arg, i) => [arg].includes(args[i])),
    );
    const entry = known ?? { args, result: fn(...args) };
    recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, maxSize);
    if (!known && entry.result instanceof Promise) {
      entry.result.catch(() => (recent = recent.filter((other) => other !== entry)));
    }
    return entry.result;
  };
}

export function openPricing(sources: Sources, maxSize = 1000): Sources {
  return {
    taxPercent: memoize(sources.taxPercent.bind(sources), { maxSize }),
    shippingCents: memoize(sources.shippingCents.bind(sources), { maxSize }),
  };
}
