import { describe, expect, test } from "vitest";
import { transfer } from "../src/index.ts";
import { call } from "./call.ts";
import { ADA, openLedger, toSavings } from "./ledger.ts";
import { BOTH_NOTICES } from "./transferred.ts";

describe("a transfer's notices", () => {
  test("a transfer's notices are sent in order, after the commit", async () => {
    const { deps, notices, early } = await openLedger();

    await call(transfer, deps, ADA, toSavings);

    expect(early, "sent before the commit").toEqual([]);
    expect(notices).toEqual(BOTH_NOTICES);
  });

  test("a transfer that fails sends no notice", async () => {
    const { deps, notices, early } = await openLedger();

    await call(transfer, deps, ADA, { ...toSavings, toAccountId: 99 });

    expect([...early, ...notices]).toEqual([]);
  });

  test("a notice that throws is reported, and stops neither the transfer nor the next", async () => {
    const notify = () => {
      throw new Error("The mail server is down.");
    };
    const { deps, errors } = await openLedger({ notify });

    expect((await call(transfer, deps, ADA, toSavings)).ok).toBe(true);
    await new Promise(setImmediate);
    expect(errors.length).toBe(2);
  });
});
