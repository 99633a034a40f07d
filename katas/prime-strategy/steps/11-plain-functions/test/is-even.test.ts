import { describe, expect, test } from "vitest";
import { isEven } from "../src/index.ts";

describe("isEven", () => {
  test("IsEven rules out the even numbers above 2", () => {
    expect([3, 4, 9, 10, 1024].filter(isEven)).toEqual([4, 10, 1024]);
  });

  test("IsEven does not rule out 2", () => {
    expect(isEven(2)).toBe(false);
  });
});
