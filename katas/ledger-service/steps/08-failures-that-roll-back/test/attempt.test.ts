import { describe, expect, test } from "vitest";
import { attempt, orThrow, transaction } from "../src/index.ts";
import { call } from "./call.ts";
import { openLedger, UNTOUCHED } from "./ledger.ts";

describe("attempt and orThrow", () => {
  test("attempt returns the value that orThrow unwraps", async () => {
    const result = await call(attempt, () => orThrow({ ok: true, value: 20 }) + 1);

    expect(result).toEqual({ ok: true, value: 21 });
  });

  test("a failure passed to orThrow rolls back, and comes out of attempt", async () => {
    const { db, books } = await openLedger();
    const failure = { ok: false, error: { type: "insufficient_funds", message: "Too little." } };
    const work = () => {
      db.exec("UPDATE accounts SET balance = 1");
      orThrow(failure);
    };

    expect(await call(attempt, () => transaction(db, work))).toEqual(failure);
    expect(books()).toEqual(UNTOUCHED);
  });

  test("attempt lets any other exception through", async () => {
    const outcome = call(attempt, () => {
      throw new Error("disk full");
    });

    await expect(outcome).rejects.toThrow("disk full");
  });
});
