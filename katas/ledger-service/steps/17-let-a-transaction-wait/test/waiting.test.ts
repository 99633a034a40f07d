import { describe, expect, test } from "vitest";
import { transaction } from "../src/index.ts";
import { call } from "./call.ts";
import { openLedger, UNTOUCHED } from "./ledger.ts";

describe("async work", () => {
  test("a transaction stays open until its async work has ended", async () => {
    const { db } = await openLedger();

    const wasOpen = await call(transaction, db, async () => {
      await new Promise(setImmediate);
      return db.inTransaction;
    });

    expect({ wasOpen, isOpen: db.inTransaction }).toEqual({ wasOpen: true, isOpen: false });
  });

  test("a transaction rolls back when its async work rejects", async () => {
    const { db, books } = await openLedger();

    const outcome = call(transaction, db, async () => {
      db.exec("UPDATE accounts SET balance = 1");
      await new Promise(setImmediate);
      throw new Error("changed my mind");
    });

    await expect(outcome).rejects.toThrow("changed my mind");
    expect(books()).toEqual(UNTOUCHED);
  });
});
