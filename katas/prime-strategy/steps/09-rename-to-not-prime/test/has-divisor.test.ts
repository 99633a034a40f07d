import { describe, expect, test } from "vitest";
import { HasDivisor } from "../src/index.ts";

describe("HasDivisor", () => {
  test("HasDivisor rules out an odd number with an odd divisor up to its root", () => {
    const strategy = new HasDivisor();

    expect([15, 21, 91, 143].filter((n) => strategy.notPrime(n))).toEqual([15, 21, 91, 143]);
  });

  test("HasDivisor does not rule out a prime for dividing itself", () => {
    const strategy = new HasDivisor();

    expect([2, 3, 5, 7, 97].filter((n) => strategy.notPrime(n))).toEqual([]);
  });
});
