import { memoize } from "./memoize.ts";

export interface Sources {
  /** Slow: works through the tax tables. Many goods are rated at 0. */
  taxPercent(country: string, category: string): number;
  /** Slow, and charged for: asks the carrier. */
  shippingCents(postcode: string, grams: number): Promise<number>;
}

export function openPricing(sources: Sources): Sources {
  const rate = memoize(sources.taxPercent.bind(sources));
  const quote = memoize(sources.shippingCents.bind(sources));
  return {
    taxPercent: (country, category) => rate(country, category),
    shippingCents: (postcode, grams) => quote(postcode, grams),
  };
}
