import { describe, expect, test } from "vitest";
import { IsEven } from "../src/index.ts";

describe("IsEven", () => {
  test("IsEven rules out the even numbers above 2", () => {
    const strategy = new IsEven();

    expect([3, 4, 9, 10, 1024].filter((n) => strategy.check(n))).toEqual([4, 10, 1024]);
  });

  test("IsEven does not rule out 2", () => {
    expect(new IsEven().check(2)).toBe(false);
  });
});
