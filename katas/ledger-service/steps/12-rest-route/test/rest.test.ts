import { describe, expect, test } from "vitest";
import { BEN, BENS, openLedger, toSavings, UNTOUCHED } from "./ledger.ts";
import { TRANSFERRED } from "./transferred.ts";

describe("POST /transfers", () => {
  test("POST /transfers makes the transfer, and answers 201 with both balances", async () => {
    const { post, books } = await openLedger();

    const response = await post("/transfers", toSavings);

    expect(response).toEqual({ status: 201, body: { fromBalance: 7500, toBalance: 3000 } });
    expect(books()).toEqual(TRANSFERRED);
  });

  test("POST /transfers acts for the token's user, and maps each failure to its status", async () => {
    const { post, books } = await openLedger();
    const statusOf = async (change) =>
      (await post("/transfers", { ...toSavings, ...change })).status;

    expect((await post("/transfers", toSavings, null)).status).toBe(401);
    expect(await statusOf({ fromAccountId: BENS, userId: BEN })).toBe(404);
    expect(await statusOf({ amount: 10_001 })).toBe(409);
    expect(await statusOf({ amount: 0.5 })).toBe(422);
    expect(books()).toEqual(UNTOUCHED);
  });
});
