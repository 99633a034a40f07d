import { describe, expect, test } from "vitest";
import { lessThanTwo } from "../src/index.ts";

describe("lessThanTwo", () => {
  test("LessThanTwo rules out 1, 0 and negative numbers, and nothing else", () => {
    expect([-7, 0, 1, 2, 3, 4].filter(lessThanTwo)).toEqual([-7, 0, 1]);
  });
});
