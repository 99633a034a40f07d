import { describe, expect, test, vi } from "vitest";
import { createIsPrime } from "../src/index.ts";

describe("createIsPrime", () => {
  test("createIsPrime asks the strategies it was given, and no others", () => {
    const unlucky = { notPrime: (n) => n === 13 };

    expect([1, 9, 12, 13].filter(createIsPrime([unlucky]))).toEqual([1, 9, 12]);
  });

  test("createIsPrime asks in order, and stops at the first that rules the number out", () => {
    const answers = [vi.fn(() => false), vi.fn(() => true), vi.fn(() => true)];
    const isPrime = createIsPrime(answers.map((answer) => ({ notPrime: answer })));

    expect(isPrime(9)).toBe(false);
    expect(answers.map((answer) => answer.mock.calls.length)).toEqual([1, 1, 0]);
  });

  test("createIsPrime refuses a fraction whatever the strategies are", () => {
    const isPrime = createIsPrime([]);

    expect(() => isPrime(2.5)).toThrow(RangeError);
  });
});
