import { describe, expect, test } from "vitest";
import { transaction } from "../src/index.ts";
import { openLedger } from "./ledger.ts";

const letOthersRun = () => new Promise(setImmediate);

/** Empties Current, waits, and rolls back. */
const slowFailure = (db) =>
  transaction(db, async () => {
    db.exec("UPDATE accounts SET balance = 0 WHERE id = 1");
    await letOthersRun();
    throw new Error("changed my mind");
  });

const emptySavings = (db) =>
  transaction(db, () => db.exec("UPDATE accounts SET balance = 0 WHERE id = 2"));

describe("work that a transaction starts", () => {
  test("two inner transactions at once take turns too", async () => {
    const { db, books } = await openLedger();

    await transaction(db, () => Promise.allSettled([slowFailure(db), emptySavings(db)]));

    expect(books().balances).toEqual([10_000, 0, 7000]);
  });

  test("work that starts after its transaction has ended joins the queue", async () => {
    const { db, books } = await openLedger();
    const { late } = await transaction(db, () => ({
      late: letOthersRun().then(() => emptySavings(db)),
    }));

    await Promise.allSettled([slowFailure(db), late]);

    expect(books().balances).toEqual([10_000, 0, 7000]);
  });
});
