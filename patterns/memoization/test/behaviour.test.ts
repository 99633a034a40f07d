import { describe, expect, test } from "vitest";
import { fakeSources } from "./support/sources.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { openPricing }) => {
  test("works out each tax rate once, a rate of 0 included", () => {
    const sources = fakeSources();
    const pricing = openPricing(sources);
    const rates = ["toys", "books", "toys", "books"].map((kind) => pricing.taxPercent("GB", kind));

    expect(rates).toEqual([20, 0, 20, 0]);
    expect(sources.taxPercent.mock.calls).toEqual([
      ["GB", "toys"],
      ["GB", "books"],
    ]);
  });

  test("asks the carrier once for a parcel, and again for another weight", async () => {
    const sources = fakeSources();
    const pricing = openPricing(sources);
    const quotes = [100, 100, 250].map((grams) => pricing.shippingCents("N1", grams));

    expect(await Promise.all(quotes)).toEqual([400, 400, 550]);
    expect(sources.shippingCents).toHaveBeenCalledTimes(2);
  });

  test("asks the carrier again after a failure", async () => {
    const sources = fakeSources();
    sources.shippingCents.mockRejectedValueOnce(new Error("carrier is down"));
    const pricing = openPricing(sources);

    await expect(pricing.shippingCents("N1", 100)).rejects.toThrow("carrier is down");
    expect(await pricing.shippingCents("N1", 100)).toBe(400);
  });

  test("calls the sources as methods, so they may keep state of their own", async () => {
    const pricing = openPricing({
      flat: 7,
      taxPercent() {
        return this.flat;
      },
      async shippingCents() {
        return this.flat;
      },
    });

    expect(pricing.taxPercent("GB", "toys")).toBe(7);
    expect(await pricing.shippingCents("N1", 100)).toBe(7);
  });
});
