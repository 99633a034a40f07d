import { describe, expect, test } from "vitest";
import { groceries, openLedger, UNTOUCHED } from "./ledger.ts";

describe("the server", () => {
  test("REST and GraphQL list the user's own accounts", async () => {
    const { get, post } = await openLedger();
    const accounts = [
      { id: 1, name: "Current", balance: 10_000 },
      { id: 2, name: "Savings", balance: 500 },
    ];

    expect((await get("/accounts")).body).toEqual(accounts);
    expect((await post("/graphql", { query: "{ accounts { id name balance } }" })).body).toEqual({
      data: { accounts },
    });
  });

  test("a bad token gets 401, malformed JSON 400 and an oversized body 413", async () => {
    const { post, send, books } = await openLedger();

    expect((await post("/entries", groceries, null)).status).toBe(401);
    expect((await post("/entries", groceries, "guess")).status).toBe(401);
    expect((await send("POST", "/entries", '{"amount":')).status).toBe(400);
    expect((await post("/entries", { ...groceries, note: "x".repeat(5000) })).status).toBe(413);
    expect(books()).toEqual(UNTOUCHED);
  });
});
