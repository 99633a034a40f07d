import { keyOf } from "./key.ts";

export interface Sources {
  /** Slow: works through the tax tables. Many goods are rated at 0. */
  taxPercent(country: string, category: string): number;
  /** Slow, and charged for: asks the carrier. */
  shippingCents(postcode: string, grams: number): Promise<number>;
}

export function openPricing(sources: Sources): Sources {
  const rates = new Map<string, number>();
  const quotes = new Map<string, Promise<number>>();

  return {
    taxPercent(country, category) {
      const key = keyOf([country, category]);
      let rate = rates.get(key);
      if (rate === undefined) {
        rate = sources.taxPercent(country, category);
        rates.set(key, rate);
      }
      return rate;
    },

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
