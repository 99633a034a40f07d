import { expect, test } from "vitest";
import { recordEntry } from "../src/index.ts";
import { CHANGED_MIND, inAStage } from "./in-a-stage.ts";
import { ADA, groceries, openLedger, UNTOUCHED } from "./ledger.ts";

test("recordEntry calls the service, so its notice waits for a caller's stage too", async () => {
  const { deps, books, notices, early } = await openLedger();
  const record = async () => recordEntry(deps, ADA, groceries);

  await inAStage(deps, ({ fail }) => record().then(() => fail(CHANGED_MIND)));
  expect(books()).toEqual(UNTOUCHED);
  await inAStage(deps, record);

  expect(early, "sent before the commit").toEqual([]);
  expect(notices.length).toBe(1);
});
