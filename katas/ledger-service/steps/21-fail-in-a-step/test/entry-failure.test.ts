import { expect, test } from "vitest";
import { RecordEntry } from "../src/index.ts";
import { ADA, groceries, openLedger, UNTOUCHED } from "./ledger.ts";

test("RecordEntry returns a typed failure, and does not throw it", async () => {
  const { deps, books } = await openLedger();

  const result = await RecordEntry.with(deps).call({ ...groceries, userId: ADA, amount: 10_001 });

  expect(result).toMatchObject({ ok: false, error: { type: "insufficient_funds" } });
  expect(books()).toEqual(UNTOUCHED);
});
