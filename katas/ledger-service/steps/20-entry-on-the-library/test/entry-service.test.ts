import { describe, expect, test } from "vitest";
import { baseService, RecordEntry } from "../src/index.ts";
import { ADA, groceries, openLedger, UNTOUCHED } from "./ledger.ts";

const inputs = { ...groceries, userId: ADA };

describe("RecordEntry", () => {
  test("baseService is a service that others can extend", async () => {
    const { deps } = await openLedger();

    expect((await baseService.extend("Empty").with(deps).call()).ok).toBe(true);
  });

  test("RecordEntry books an entry, and returns its outputs", async () => {
    const { deps, books } = await openLedger();

    const result = await RecordEntry.with(deps).call(inputs);

    expect(result.value).toEqual({ entryId: 1, balance: 7500 });
    expect(books().audit).toEqual([[1, ADA, 7500]]);
  });

  test("RecordEntry throws when code skips the form and passes a negative amount", async () => {
    const { deps, books } = await openLedger();

    await expect(RecordEntry.with(deps).call({ ...inputs, amount: -1 })).rejects.toThrow("amount");
    expect(books()).toEqual(UNTOUCHED);
  });
});
