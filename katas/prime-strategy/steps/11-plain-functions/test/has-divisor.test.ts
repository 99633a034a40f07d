import { describe, expect, test } from "vitest";
import { hasDivisor } from "../src/index.ts";

describe("hasDivisor", () => {
  test("HasDivisor rules out an odd number with an odd divisor up to its root", () => {
    expect([15, 21, 91, 143].filter(hasDivisor)).toEqual([15, 21, 91, 143]);
  });

  test("HasDivisor does not rule out a prime for dividing itself", () => {
    expect([2, 3, 5, 7, 97].filter(hasDivisor)).toEqual([]);
  });
});
