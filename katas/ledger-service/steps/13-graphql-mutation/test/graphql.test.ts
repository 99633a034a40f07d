import { describe, expect, test } from "vitest";
import { BENS, openLedger, toSavings, UNTOUCHED } from "./ledger.ts";
import { TRANSFERRED } from "./transferred.ts";

const mutation = ({ fromAccountId, toAccountId, amount }) => ({
  query: `mutation {
    transfer(fromAccountId: ${fromAccountId}, toAccountId: ${toAccountId}, amount: ${amount}) {
      fromBalance toBalance
    }
  }`,
});

describe("the transfer mutation", () => {
  test("the mutation makes the transfer, and returns both balances", async () => {
    const { post, books } = await openLedger();

    const { body } = await post("/graphql", mutation(toSavings));

    expect(body).toEqual({ data: { transfer: { fromBalance: 7500, toBalance: 3000 } } });
    expect(books()).toEqual(TRANSFERRED);
  });

  test("the mutation reports a failure with its type, in the words that REST uses", async () => {
    const { post, books } = await openLedger();

    for (const change of [{ amount: 0.5 }, { amount: 10_001 }, { toAccountId: BENS }]) {
      const input = { ...toSavings, ...change };
      const { type, message } = (await post("/transfers", input)).body.error;

      const { body } = await post("/graphql", mutation(input));

      expect(body.errors).toMatchObject([{ message, extensions: { type } }]);
    }
    expect(books()).toEqual(UNTOUCHED);
  });
});
