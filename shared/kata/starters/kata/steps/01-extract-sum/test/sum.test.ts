import { expect, test } from "vitest";
import { sum } from "../src/index.ts";

test("sums a list", () => {
  expect(sum([1, 2, 6])).toBe(9);
});

test("sums an empty list to zero", () => {
  expect(sum([])).toBe(0);
});
