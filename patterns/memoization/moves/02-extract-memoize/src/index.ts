import { keyOf } from "./key.ts";
import { memoize } from "./memoize.ts";

export { memoize } from "./memoize.ts";

export interface Sources {
  /** Slow: works through the tax tables. Many goods are rated at 0. */
  taxPercent(country: string, category: string): number;
  /** Slow, and charged for: asks the carrier. */
  shippingCents(postcode: string, grams: number): Promise<number>;
}

export function openPricing(sources: Sources): Sources {
  const rate = memoize(sources.taxPercent.bind(sources));
  const quotes = new Map<string, Promise<number>>();

  return {
    taxPercent: (country, category) => rate(country, category),

    shippingCents(postcode, grams) {
      const key = keyOf([postcode, grams]);
      let quote = quotes.get(key);
      if (!quote) {
        quote = sources.shippingCents(postcode, grams);
        quotes.set(key, quote);
        quote.catch(() => quotes.delete(key));
      }
      return quote;
    },
  };
}
