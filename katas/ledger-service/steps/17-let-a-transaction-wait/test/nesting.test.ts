import { describe, expect, test } from "vitest";
import { transaction } from "../src/index.ts";
import { call } from "./call.ts";
import { openLedger, UNTOUCHED } from "./ledger.ts";

describe("nested transactions", () => {
  test("an inner transaction is undone when the outer one throws", async () => {
    const { db, books } = await openLedger();

    const outer = async () => {
      await call(transaction, db, () => db.exec("UPDATE accounts SET balance = 1"));
      throw new Error("outer");
    };

    await expect(call(transaction, db, outer)).rejects.toThrow("outer");
    expect(books()).toEqual(UNTOUCHED);
  });

  test("an inner transaction that throws undoes only its own writes", async () => {
    const { db, books } = await openLedger();
    const inner = () => {
      db.exec("UPDATE accounts SET balance = 2 WHERE id = 2");
      throw new Error("inner");
    };

    await call(transaction, db, async () => {
      db.exec("UPDATE accounts SET balance = 1 WHERE id = 1");
      await expect(call(transaction, db, inner)).rejects.toThrow("inner");
    });

    expect(books().balances).toEqual([1, 500, 7000]);
  });
});
