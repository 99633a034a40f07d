import { describe, expect, test } from "vitest";
import { defaultStrategies, hasDivisor, isPrime, millerRabin } from "../src/index.ts";

describe("millerRabin", () => {
  test("MillerRabin rules out odd composites, and no prime", () => {
    expect([2, 3, 15, 23, 91, 97, 561].filter(millerRabin)).toEqual([15, 91, 561]);
  });

  test("MillerRabin rules out composites that fool the first few bases", () => {
    // 23 × 89 fools base 2; 151 × 751 × 28351 fools 2 to 7; 10670053 × 32010157 fools 2 to 19.
    const impostors = [2047, 3_215_031_751, 341_550_071_728_321];

    expect(impostors.filter(millerRabin)).toEqual(impostors);
  });

  test("defaultStrategies holds MillerRabin in place of HasDivisor", () => {
    expect(defaultStrategies).toContain(millerRabin);
    expect(defaultStrategies).not.toContain(hasDivisor);
  });

  test("9007199254740881, the largest safe prime, is prime", () => {
    const largest = 9_007_199_254_740_881;

    expect(millerRabin(largest)).toBe(false);
    expect(isPrime(largest)).toBe(true);
  });
});
