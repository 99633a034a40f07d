import { describe, expect, test } from "vitest";
import { BENS, groceries, openLedger, UNTOUCHED } from "./ledger.ts";

describe("typed failures", () => {
  test.each([
    ["a negative amount", 422, "invalid", { amount: -1 }],
    ["a missing account", 404, "account_not_found", { accountId: 99 }],
    ["another user's account", 404, "account_not_found", { accountId: BENS }],
    ["a missing category", 404, "category_not_found", { category: "yachts" }],
    ["spending too much", 409, "insufficient_funds", { amount: 10_001 }],
  ])("%s gets %i and the type %s", async (_what, status, type, change) => {
    const { post, books, notices } = await openLedger();

    const response = await post("/entries", { ...groceries, ...change });

    expect(response).toEqual({ status, body: { error: { type, message: expect.any(String) } } });
    expect(books()).toEqual(UNTOUCHED);
    expect(notices).toEqual([]);
  });
});
