import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, openLedger, toSavings } from "./test/ledger.ts";

const mutation: Call = {
  label: "the mutation",
  async run(_code, { watch }) {
    const { post } = watch(await openLedger());
    const query =
      "mutation { transfer(fromAccountId: 1, toAccountId: 2, amount: 1) { toBalance } }";
    await post("/graphql", { query });
  },
};
const transfer: Call = {
  label: "`transfer`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.transfer(deps, ADA, toSavings);
  },
};

export default [
  {
    name: "The resolver calls `transfer`, and checks nothing itself.",
    why: "A check in the resolver holds for the mobile app alone.",
    evidence: [
      { call: mutation, runs: transfer },
      {
        written: /parseTransfer\(|Number\.is\w+\(|amount [<>]/,
        what: "a check on the input",
        in: "resolvers",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
