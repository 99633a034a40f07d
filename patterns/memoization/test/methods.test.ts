import { expect, test, vi } from "vitest";
import { memoize, openPricing } from "../src/refactored/index.ts";
import { fakeSources } from "./support/sources.ts";

test("gives a method its own object, and keeps two objects' answers apart", () => {
  const compute = vi.fn(function (cents) {
    return (cents * this.percent) / 100;
  });
  const taxOn = memoize(compute, { maxSize: 10 });
  const [full, reduced] = [20, 5].map((percent) => ({ percent, taxOn }));

  expect([full.taxOn(200), reduced.taxOn(200), full.taxOn(200)]).toEqual([40, 10, 40]);
  expect(compute).toHaveBeenCalledTimes(2);
});

test("shares the pricing's answers with a copy of it", async () => {
  const sources = fakeSources();
  const pricing = openPricing(sources);
  for (const holder of [pricing, { ...pricing }]) {
    expect(holder.taxPercent("GB", "toys")).toBe(20);
    expect(await holder.shippingCents("N1", 100)).toBe(400);
  }

  expect(sources.taxPercent).toHaveBeenCalledOnce();
  expect(sources.shippingCents).toHaveBeenCalledOnce();
});
