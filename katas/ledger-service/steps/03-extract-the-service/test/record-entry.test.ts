import { describe, expect, test } from "vitest";
import { recordEntry } from "../src/index.ts";
import { call } from "./call.ts";
import { ADA, BEN, BENS, CURRENT, groceries, openLedger, UNTOUCHED } from "./ledger.ts";

describe("recordEntry", () => {
  test("recordEntry books and announces an entry with no request in sight", async () => {
    const { deps, books, notices } = await openLedger();

    const result = await call(recordEntry, deps, ADA, groceries);

    expect(result).toMatchObject({ ok: true, value: { entryId: 1, balance: 7500 } });
    expect(books().audit).toEqual([[1, ADA, 7500]]);
    expect(notices).toEqual([{ userId: ADA, accountId: CURRENT, balance: 7500 }]);
  });

  test("recordEntry checks its input for itself", async () => {
    const { deps, books } = await openLedger();

    const result = await call(recordEntry, deps, ADA, { ...groceries, amount: -2500 });

    expect(result).toMatchObject({ ok: false, error: { type: "invalid" } });
    expect(books()).toEqual(UNTOUCHED);
  });

  test("recordEntry refuses another user's account, whoever the input claims to be", async () => {
    const { deps, books } = await openLedger();

    const result = await call(recordEntry, deps, ADA, {
      ...groceries,
      accountId: BENS,
      userId: BEN,
    });

    expect(result).toMatchObject({ ok: false, error: { type: "account_not_found" } });
    expect(books()).toEqual(UNTOUCHED);
  });
});
