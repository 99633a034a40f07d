import { expect, test } from "vitest";
import { RecordEntry } from "../src/index.ts";
import { ADA, groceries, openLedger, UNTOUCHED } from "./ledger.ts";

test("when a write of RecordEntry throws, the others are undone", async () => {
  const { deps, books, breakOn } = await openLedger();
  breakOn("INSERT ON audit");

  const outcome = RecordEntry.with(deps).call({ ...groceries, userId: ADA });

  await expect(outcome).rejects.toThrow("disk full");
  expect(books()).toEqual(UNTOUCHED);
});
