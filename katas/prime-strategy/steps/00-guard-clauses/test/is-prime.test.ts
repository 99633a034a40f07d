import { describe, expect, test } from "vitest";
import { isPrime } from "../src/index.ts";

describe("isPrime", () => {
  test("2 is prime, though it is even", () => {
    expect(isPrime(2)).toBe(true);
  });

  test("nothing below 2 is prime", () => {
    expect([1, 0, -1, -2, -7].filter(isPrime)).toEqual([]);
  });

  test("no other even number is prime", () => {
    expect([4, 6, 8, 100, 1024].filter(isPrime)).toEqual([]);
  });

  test("the square of a prime is not prime", () => {
    expect([9, 25, 49, 121, 10_201].filter(isPrime)).toEqual([]);
  });

  test.each([15, 35, 143])(
    "%i is not prime, though its smallest divisor is the floor of its root",
    (n) => {
      expect(isPrime(n)).toBe(false);
    },
  );

  test("3215031751 is not prime, being 151 × 751 × 28351", () => {
    expect(isPrime(3_215_031_751)).toBe(false);
  });

  test("agrees with a sieve on every number up to 10,000", () => {
    const crossedOut = new Set([0, 1]);
    for (let n = 2; n <= 100; n += 1) {
      for (let multiple = n * n; multiple <= 10_000; multiple += n) crossedOut.add(multiple);
    }
    const numbers = Array.from({ length: 10_001 }, (_, n) => n);

    expect(numbers.filter((n) => isPrime(n) === crossedOut.has(n))).toEqual([]);
  });

  test("refuses anything but a safe integer with a RangeError", () => {
    for (const n of [2.5, NaN, Infinity, 2 ** 53]) expect(() => isPrime(n)).toThrow(RangeError);
  });
});
