import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, openLedger, toSavings } from "./test/ledger.ts";

const postTransfer: Call = {
  label: "`POST /transfers`",
  run: async (_code, { watch }) => watch(await openLedger()).post("/transfers", toSavings),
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
    name: "`POST /transfers` calls `transfer`.",
    why: "GraphQL and the job will call it too, and all three must behave alike.",
    evidence: [{ call: postTransfer, runs: transfer }],
  },
  {
    name: "Failures become statuses in one place, for every route.",
    why: "With a table for each route, one failure will soon have two statuses.",
    evidence: [{ written: /\b409\b/, what: "the status 409", atMost: 1 }],
  },
] satisfies Rule[];
