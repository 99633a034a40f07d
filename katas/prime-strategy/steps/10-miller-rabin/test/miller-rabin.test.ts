import { describe, expect, test } from "vitest";
import { defaultStrategies, HasDivisor, isPrime, MillerRabin } from "../src/index.ts";

describe("MillerRabin", () => {
  test("MillerRabin rules out odd composites, and no prime", () => {
    const strategy = new MillerRabin();

    expect([2, 3, 15, 23, 91, 97, 561].filter((n) => strategy.notPrime(n))).toEqual([15, 91, 561]);
  });

  test("MillerRabin rules out composites that fool the first few bases", () => {
    const strategy = new MillerRabin();
    // 23 × 89 fools base 2; 151 × 751 × 28351 fools 2 to 7; 10670053 × 32010157 fools 2 to 19.
    const impostors = [2047, 3_215_031_751, 341_550_071_728_321];

    expect(impostors.filter((n) => strategy.notPrime(n))).toEqual(impostors);
  });

  test("defaultStrategies holds MillerRabin in place of HasDivisor", () => {
    const holds = (kind) => defaultStrategies.some((strategy) => strategy instanceof kind);

    expect(holds(MillerRabin)).toBe(true);
    expect(holds(HasDivisor)).toBe(false);
  });

  test("9007199254740881, the largest safe prime, is prime", () => {
    const largest = 9_007_199_254_740_881;

    expect(new MillerRabin().notPrime(largest)).toBe(false);
    expect(isPrime(largest)).toBe(true);
  });
});
