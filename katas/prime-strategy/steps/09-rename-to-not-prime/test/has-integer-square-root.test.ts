import { describe, expect, test } from "vitest";
import { HasIntegerSquareRoot } from "../src/index.ts";

describe("HasIntegerSquareRoot", () => {
  test("HasIntegerSquareRoot rules out squares, and not their neighbours", () => {
    const strategy = new HasIntegerSquareRoot();

    expect([3, 4, 5, 8, 9, 10, 144].filter((n) => strategy.notPrime(n))).toEqual([4, 9, 144]);
  });

  test("HasIntegerSquareRoot is not fooled when Math.sqrt rounds to a whole number", () => {
    const square = 90_000_000 ** 2;

    expect(new HasIntegerSquareRoot().notPrime(square)).toBe(true);
    expect(new HasIntegerSquareRoot().notPrime(square + 1)).toBe(false);
  });
});
