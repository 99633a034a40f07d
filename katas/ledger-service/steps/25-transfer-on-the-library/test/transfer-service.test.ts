import { describe, expect, test } from "vitest";
import { Transfer } from "../src/index.ts";
import { inAStage } from "./in-a-stage.ts";
import { ADA, openLedger, toSavings, UNTOUCHED } from "./ledger.ts";

const inputs = { ...toSavings, userId: ADA };

describe("Transfer", () => {
  test("Transfer returns both balances as its outputs", async () => {
    const { deps } = await openLedger();

    const outputs = await Transfer.with(deps).callOrThrow(inputs);

    expect(outputs).toEqual({ fromBalance: 7500, toBalance: 3000 });
  });

  test("a new service can make two transfers or neither, with no plumbing of its own", async () => {
    const { deps, books, notices, early } = await openLedger();

    const result = await inAStage(deps, async () => {
      await Transfer.with(deps).callOrThrow(inputs);
      await Transfer.with(deps).callOrThrow({ ...inputs, amount: 7501 });
    });

    expect(result.error.type).toBe("insufficient_funds");
    expect(books()).toEqual(UNTOUCHED);
    expect([...early, ...notices]).toEqual([]);
  });
});
