import { describe, expect, test } from "vitest";
import { parseEntry } from "../src/index.ts";
import { groceries } from "./ledger.ts";

describe("parseEntry", () => {
  test("parseEntry returns the four fields, and drops any others", () => {
    expect(parseEntry({ ...groceries, userId: 2 })).toEqual({ ok: true, value: groceries });
  });

  test("parseEntry names every bad field at once", () => {
    const { error } = parseEntry({ ...groceries, amount: -1, category: undefined });

    expect(error.type).toBe("invalid");
    expect(error.message).toContain("amount");
    expect(error.message).toContain("category");
  });

  test("parseEntry takes an amount only as a number", () => {
    for (const amount of ["25", true, [25], null]) {
      expect(parseEntry({ ...groceries, amount }).ok, JSON.stringify(amount)).toBe(false);
    }
  });

  test("parseEntry returns a failure for input that is not an object", () => {
    for (const input of [undefined, null, "rent"]) expect(parseEntry(input).ok).toBe(false);
  });
});
