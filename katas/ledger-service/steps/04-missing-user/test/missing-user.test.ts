import { expect, test } from "vitest";
import { recordEntry } from "../src/index.ts";
import { call } from "./call.ts";
import { groceries, openLedger, UNTOUCHED } from "./ledger.ts";

test("recordEntry fails with user_not_found for a user who does not exist", async () => {
  const { deps, books } = await openLedger();

  const result = await call(recordEntry, deps, 99, groceries);

  expect(result).toMatchObject({ ok: false, error: { type: "user_not_found" } });
  expect(books()).toEqual(UNTOUCHED);
});
