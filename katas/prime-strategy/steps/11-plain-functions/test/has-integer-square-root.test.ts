import { describe, expect, test } from "vitest";
import { hasIntegerSquareRoot } from "../src/index.ts";

describe("hasIntegerSquareRoot", () => {
  test("HasIntegerSquareRoot rules out squares, and not their neighbours", () => {
    expect([3, 4, 5, 8, 9, 10, 144].filter(hasIntegerSquareRoot)).toEqual([4, 9, 144]);
  });

  test("HasIntegerSquareRoot is not fooled when Math.sqrt rounds to a whole number", () => {
    const square = 90_000_000 ** 2;

    expect(hasIntegerSquareRoot(square)).toBe(true);
    expect(hasIntegerSquareRoot(square + 1)).toBe(false);
  });
});
