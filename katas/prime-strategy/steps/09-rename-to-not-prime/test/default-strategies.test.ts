import { describe, expect, test } from "vitest";
import { createIsPrime, defaultStrategies } from "../src/index.ts";

describe("defaultStrategies", () => {
  test("a caller can add a strategy to defaultStrategies without listing the rest", () => {
    const unlucky = { notPrime: (n) => n === 13 };
    const isLuckyPrime = createIsPrime([...defaultStrategies, unlucky]);

    expect([1, 2, 4, 9, 11, 13, 15, 17].filter(isLuckyPrime)).toEqual([2, 11, 17]);
  });
});
