import { describe, expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, { Money }) => {
  const euros = (cents) => new Money(cents, "EUR");
  const amountsOf = (shares) => shares.map((share) => share.amount);

  test("carries its amount and currency, and prints as the till does", () => {
    const price = euros(1050);

    expect([price.amount, price.currency.code, price.currency.decimals]).toEqual([1050, "EUR", 2]);
    expect(price.toString()).toBe("10.50 EUR");
  });

  test("cannot be made from anything but whole minor units", () => {
    for (const amount of [10.5, NaN, 2 ** 53]) expect(() => euros(amount)).toThrow(RangeError);
  });

  test("equals another with the same amount and currency, and no other", () => {
    expect(euros(500).equals(euros(500))).toBe(true);
    expect(euros(500).equals(euros(501))).toBe(false);
    expect(euros(500).equals(new Money(500, "GBP"))).toBe(false);
  });

  test("compares by amount, so that prices can be sorted", () => {
    const prices = [euros(1000), euros(-50), euros(900)];

    expect(amountsOf(prices.toSorted((a, b) => a.compare(b)))).toEqual([-50, 900, 1000]);
    expect(euros(900).compare(euros(900))).toBe(0);
  });

  test("adds into a new value, and leaves both as they were", () => {
    const [bill, tip] = [euros(1000), euros(150)];

    expect(bill.add(tip).toString()).toBe("11.50 EUR");
    expect(amountsOf([bill, tip])).toEqual([1000, 150]);
  });

  test("refuses to add or compare different currencies", () => {
    const pounds = new Money(200, "GBP");

    expect(() => euros(1000).add(pounds)).toThrow("Cannot mix");
    expect(() => euros(1000).compare(pounds)).toThrow("Cannot mix");
  });

  test("splits a bill without losing a cent, and the first shares take the extra", () => {
    expect(amountsOf(euros(1000).split(3))).toEqual([334, 333, 333]);
    expect(amountsOf(euros(2).split(3))).toEqual([1, 1, 0]);
    expect(new Money(900, "JPY").split(1).map(String)).toEqual(["900 JPY"]);
  });

  test("splits a refund into the same shares as the bill, negated", () => {
    expect(amountsOf(euros(-1000).split(3))).toEqual([-334, -333, -333]);
  });

  test("refuses to split unless the number of ways is whole and at least 1", () => {
    for (const ways of [0, -2, 2.5]) expect(() => euros(1000).split(ways)).toThrow(RangeError);
  });

  test("cannot have its amount or currency replaced", () => {
    const price = euros(1050);
    // Like an assignment, but it does not matter whether the refusal would throw.
    Reflect.set(price, "amount", 1);
    Reflect.set(price, "currency", { code: "JPY", decimals: 0 });

    expect(price.toString()).toBe("10.50 EUR");
  });

  test("cannot be changed through its currency", () => {
    const price = euros(1050);
    Reflect.set(price.currency, "decimals", 0);
    const seen = [price.currency.decimals, price.toString()];
    Reflect.set(price.currency, "decimals", 2); // In case other tests share that object.

    expect(seen).toEqual([2, "10.50 EUR"]);
  });
});
