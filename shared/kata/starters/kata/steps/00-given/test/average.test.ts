import { expect, test } from "vitest";
import { average } from "../src/index.ts";

test("averages a list", () => {
  expect(average([1, 2, 6])).toBe(3);
});
