import { expect, test } from "vitest";
import { RecordEntry } from "../src/index.ts";
import { CHANGED_MIND, inAStage } from "./in-a-stage.ts";
import { ADA, CURRENT, groceries, openLedger, UNTOUCHED } from "./ledger.ts";

test("RecordEntry's notice waits for a caller's stage, and is dropped if that rolls back", async () => {
  const { deps, books, notices, early } = await openLedger();
  const record = () => RecordEntry.with(deps).callOrThrow({ ...groceries, userId: ADA });

  await inAStage(deps, ({ fail }) => record().then(() => fail(CHANGED_MIND)));
  expect(books()).toEqual(UNTOUCHED);
  await inAStage(deps, record);

  expect(early, "sent before the commit").toEqual([]);
  expect(notices).toEqual([{ userId: ADA, accountId: CURRENT, balance: 7500 }]);
});
