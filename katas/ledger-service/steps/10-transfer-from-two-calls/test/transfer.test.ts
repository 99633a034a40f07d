import { describe, expect, test } from "vitest";
import { transfer } from "../src/index.ts";
import { call } from "./call.ts";
import { ADA, BENS, CURRENT, openLedger, toSavings, UNTOUCHED } from "./ledger.ts";
import { TRANSFERRED } from "./transferred.ts";

describe("transfer", () => {
  test("a transfer is an expense and an income, each with its audit row", async () => {
    const { deps, books } = await openLedger();

    const result = await call(transfer, deps, ADA, toSavings);

    expect(result).toMatchObject({ ok: true, value: { fromBalance: 7500, toBalance: 3000 } });
    expect(books()).toEqual(TRANSFERRED);
  });

  test.each([
    ["to the same account", "invalid", { toAccountId: CURRENT }],
    ["of too much", "insufficient_funds", { amount: 10_001 }],
    ["from another user's account", "account_not_found", { fromAccountId: BENS }],
  ])("a transfer %s fails with %s", async (_what, type, change) => {
    const { deps, books } = await openLedger();

    const result = await call(transfer, deps, ADA, { ...toSavings, ...change });

    expect(result).toMatchObject({ ok: false, error: { type } });
    expect(books()).toEqual(UNTOUCHED);
  });

  test("when the second entry fails, the first is undone", async () => {
    const { deps, books } = await openLedger();

    const result = await call(transfer, deps, ADA, { ...toSavings, toAccountId: BENS });

    expect(books()).toEqual(UNTOUCHED);
    expect(result).toMatchObject({ ok: false, error: { type: "account_not_found" } });
  });

  test("when a transfer's last write throws, all of it is undone", async () => {
    const { deps, books, breakOn } = await openLedger();
    breakOn("INSERT ON audit WHEN NEW.entry_id = 2");

    await expect(call(transfer, deps, ADA, toSavings)).rejects.toThrow("disk full");
    expect(books()).toEqual(UNTOUCHED);
  });
});
