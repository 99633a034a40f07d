import { describe, expect, test } from "vitest";
import { parseTransfer } from "../src/index.ts";
import { CURRENT, toSavings } from "./ledger.ts";

describe("parseTransfer", () => {
  test("parseTransfer returns the three fields, and drops any others", () => {
    expect(parseTransfer({ ...toSavings, userId: 2 })).toEqual({ ok: true, value: toSavings });
  });

  test.each([
    ["a missing account", "fromAccountId", undefined],
    ["one account at both ends", "toAccountId", CURRENT],
    ["a negative amount", "amount", -2500],
    ["a fractional amount", "amount", 0.5],
    ["a huge amount", "amount", 1_000_000_001],
  ])("parseTransfer refuses %s, and names %s", (_what, field, value) => {
    expect(parseTransfer({ ...toSavings, [field]: value })).toEqual({
      ok: false,
      error: { type: "invalid", message: expect.stringContaining(field) },
    });
  });
});
