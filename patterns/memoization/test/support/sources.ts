import { vi } from "vitest";

export function fakeSources() {
  return {
    taxPercent: vi.fn((_country, category) => (category === "books" ? 0 : 20)),
    shippingCents: vi.fn(async (_postcode, grams) => 300 + grams),
  };
}
