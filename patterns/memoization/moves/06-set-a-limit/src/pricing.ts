import { memoize } from "./memoize.ts";

export interface Sources {
  /** Slow: works through the tax tables. Many goods are rated at 0. */
  taxPercent(country: string, category: string): number;
  /** Slow, and charged for: asks the carrier. */
  shippingCents(postcode: string, grams: number): Promise<number>;
}

export function openPricing(sources: Sources): Sources {
  const rate = memoize(sources.taxPercent.bind(sources), { maxSize: 1000 });
  const quote = memoize(sources.shippingCents.bind(sources), { maxSize: 1000 });
  // Called with no `this`, so that a copy of this object shares the same answers.
  return {
    taxPercent: (country, category) => rate(country, category),
    shippingCents: (postcode, grams) => quote(postcode, grams),
  };
}
