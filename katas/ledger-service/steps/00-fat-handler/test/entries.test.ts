import { describe, expect, test } from "vitest";
import { ADA, BENS, CURRENT, groceries, openLedger, UNTOUCHED } from "./ledger.ts";

describe("POST /entries", () => {
  test("income and expenses change the balance, and each is audited and announced", async () => {
    const { post, books, notices } = await openLedger();

    await post("/entries", { ...groceries, kind: "income", amount: 300, category: "salary" });
    const response = await post("/entries", groceries);

    expect(response).toEqual({ status: 201, body: { entryId: 2, balance: 7800 } });
    expect(books()).toEqual({
      balances: [7800, 500, 7000],
      entries: [
        [CURRENT, "salary", 300],
        [CURRENT, "groceries", -2500],
      ],
      audit: [
        [1, ADA, 10_300],
        [2, ADA, 7800],
      ],
    });
    expect(notices.at(-1)).toEqual({ userId: ADA, accountId: CURRENT, balance: 7800 });
  });

  test("a missing or wrong field gets 422 and a message that names it", async () => {
    const { post, books } = await openLedger();
    const wrong = {
      accountId: [undefined, 0, "1"],
      kind: [undefined, "gift"],
      amount: [undefined, 0, -5, 19.99, 1_000_000_001],
      category: [undefined, 7],
    };

    for (const [field, values] of Object.entries(wrong)) {
      for (const value of values) {
        const { status, body } = await post("/entries", { ...groceries, [field]: value });
        expect(status, `${field} ${value}`).toBe(422);
        expect(body.error.message).toContain(field);
      }
    }
    expect(books()).toEqual(UNTOUCHED);
  });

  test("another user's account is refused as if it did not exist", async () => {
    const { post, books } = await openLedger();

    expect((await post("/entries", { ...groceries, accountId: BENS })).status).toBe(404);
    expect((await post("/entries", { ...groceries, accountId: 99 })).status).toBe(404);
    expect(books()).toEqual(UNTOUCHED);
  });

  test("an account can be emptied, but not overdrawn", async () => {
    const { post } = await openLedger();

    expect((await post("/entries", { ...groceries, amount: 10_001 })).status).toBe(409);
    expect((await post("/entries", { ...groceries, amount: 10_000 })).body.balance).toBe(0);
  });

  test("a notice that fails is reported, and the entry still succeeds", async () => {
    const outage = new Error("The mail server is down.");
    const { post, errors } = await openLedger({ notify: () => Promise.reject(outage) });

    expect((await post("/entries", groceries)).status).toBe(201);
    await new Promise(setImmediate);
    expect(errors).toEqual([outage]);
  });
});
