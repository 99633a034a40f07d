import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Money } from "../src/refactored/index.ts";

const settings = { seed: 1, numRuns: 200 };
const euros = (cents) => new Money(cents, "EUR");

test("the shares of any bill add up to it, differ by a cent at most, and come largest first", () => {
  const amounts = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.maxSafeInteger());

  fc.assert(
    fc.property(amounts, fc.integer({ min: 1, max: 40 }), (amount, ways) => {
      const shares = euros(amount).split(ways);
      const sizes = shares.map((share) => Math.abs(share.amount));

      expect(shares).toHaveLength(ways);
      expect(shares.reduce((sum, share) => sum + BigInt(share.amount), 0n)).toBe(BigInt(amount));
      expect(sizes[0] - sizes.at(-1)).toBeLessThanOrEqual(1);
      expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
    }),
    settings,
  );
});

test("a total does not depend on the order or grouping of its lines", () => {
  const money = fc.integer().map(euros);

  fc.assert(
    fc.property(money, money, money, (a, b, c) => a.add(b).add(c).equals(c.add(b).add(a))),
    settings,
  );
});

test("equals, compare, the printed form and deep equality all agree", () => {
  const money = fc.constantFrom(-100, -1, -0, 0, 1, 100).map(euros);

  fc.assert(
    fc.property(money, money, (a, b) => {
      expect(a.compare(b) === 0).toBe(a.equals(b));
      expect(a.toString() === b.toString()).toBe(a.equals(b));
      expect(isDeepStrictEqual(a, b)).toBe(a.equals(b));
    }),
    settings,
  );
});

test("prints the largest amount exactly, and refuses a sum beyond it", () => {
  const most = euros(Number.MAX_SAFE_INTEGER);

  expect(most.toString()).toBe("90071992547409.91 EUR");
  expect(() => most.add(euros(1))).toThrow(RangeError);
});

test("names an unknown currency, or a bad number of ways", () => {
  expect(() => new Money(1, "constructor")).toThrow(
    'Unknown currency "constructor". Use EUR, GBP, JPY.',
  );
  expect(() => euros(1).split(0)).toThrow("Cannot split 0 ways");
});

test("refuses <, which would compare the printed forms", () => {
  expect(() => euros(900) < euros(1000)).toThrow("Use compare");
});
