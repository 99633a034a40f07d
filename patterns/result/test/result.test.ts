import { inspect, isDeepStrictEqual } from "node:util";
import { expect, test, vi } from "vitest";
import { failure, success } from "../src/refactored/index.ts";

test("results are deeply equal only when their case and content are", () => {
  expect(isDeepStrictEqual(success(500), success(500))).toBe(true);
  expect(isDeepStrictEqual(success(500), success(499))).toBe(false);
  expect(isDeepStrictEqual(success(500), failure(500))).toBe(false);
});

test("a log shows what a result holds", () => {
  expect(inspect(success(500))).toContain("value: 500");
  expect(inspect(failure("closed"))).toContain("error: 'closed'");
});

test("map changes a success's value", () => {
  expect(success(380).map((left) => `${left} left`)).toEqual(success("380 left"));
});

test("map skips a failure", () => {
  const change = vi.fn();

  expect(failure("closed").map(change)).toEqual(failure("closed"));
  expect(change).not.toHaveBeenCalled();
});
