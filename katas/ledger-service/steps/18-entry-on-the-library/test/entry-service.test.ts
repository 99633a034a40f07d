import { describe, expect, test } from "vitest";
import { RecordEntry } from "../src/index.ts";
import { CHANGED_MIND, inAStage } from "./in-a-stage.ts";
import { ADA, groceries, openLedger, UNTOUCHED } from "./ledger.ts";

const inputs = { ...groceries, userId: ADA };

describe("RecordEntry", () => {
  test("RecordEntry returns its outputs, or a typed failure", async () => {
    const service = RecordEntry.with((await openLedger()).deps);

    expect((await service.call(inputs)).value).toEqual({ entryId: 1, balance: 7500 });
    expect((await service.call({ ...inputs, amount: 7501 })).error.type).toBe("insufficient_funds");
  });

  test("RecordEntry throws when code skips the form and passes a negative amount", async () => {
    const { deps, books } = await openLedger();

    await expect(RecordEntry.with(deps).call({ ...inputs, amount: -1 })).rejects.toThrow("amount");
    expect(books()).toEqual(UNTOUCHED);
  });

  test("RecordEntry's notice waits for a caller's stage, and is dropped if that rolls back", async () => {
    const { deps, books, notices, early } = await openLedger();
    const record = () => RecordEntry.with(deps).callOrThrow(inputs);

    await inAStage(deps, ({ fail }) => record().then(() => fail(CHANGED_MIND)));
    expect(books()).toEqual(UNTOUCHED);
    await inAStage(deps, record);

    expect(early, "sent before the commit").toEqual([]);
    expect(notices.length).toBe(1);
  });
});
