import { describe, expect, test } from "vitest";
import { LessThanTwo } from "../src/index.ts";

describe("LessThanTwo", () => {
  test("LessThanTwo rules out 1, 0 and negative numbers, and nothing else", () => {
    const strategy = new LessThanTwo();

    expect([-7, 0, 1, 2, 3, 4].filter((n) => strategy.check(n))).toEqual([-7, 0, 1]);
  });
});
