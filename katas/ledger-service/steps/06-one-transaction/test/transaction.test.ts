import { describe, expect, test } from "vitest";
import { transaction } from "../src/index.ts";
import { call } from "./call.ts";
import { groceries, openLedger, UNTOUCHED } from "./ledger.ts";

describe("transaction", () => {
  test("transaction commits, and returns what the work returns", async () => {
    const { db, books } = await openLedger();

    const value = await call(transaction, db, () => {
      db.exec("UPDATE accounts SET balance = 1");
      return "saved";
    });

    expect([value, db.inTransaction]).toEqual(["saved", false]);
    expect(books().balances).toEqual([1, 1, 1]);
  });

  test("transaction rolls back, and throws the work's error", async () => {
    const { db, books } = await openLedger();

    const outcome = call(transaction, db, () => {
      db.exec("UPDATE accounts SET balance = 1");
      throw new Error("changed my mind");
    });

    await expect(outcome).rejects.toThrow("changed my mind");
    expect(db.inTransaction).toBe(false);
    expect(books()).toEqual(UNTOUCHED);
  });

  test.each([
    ["entries", "INSERT"],
    ["accounts", "UPDATE"],
    ["audit", "INSERT"],
  ])("a failed write on %s leaves nothing behind", async (table, write) => {
    const { post, breakOn, books, notices, early, errors } = await openLedger();
    breakOn(`${write} ON ${table}`);

    const { status } = await post("/entries", groceries);

    expect(books()).toEqual(UNTOUCHED);
    expect([status, errors.length]).toEqual([500, 1]);
    expect([...early, ...notices]).toEqual([]);
  });
});
