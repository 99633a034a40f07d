import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger } from "./test/ledger.ts";

const postEntry: Call = {
  label: "`POST /entries`",
  run: async (_code, { watch }) => watch(await openLedger()).post("/entries", groceries),
};
const recordEntry: Call = {
  label: "`recordEntry`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.recordEntry(deps, ADA, groceries);
  },
};
const parseEntry: Call = {
  label: "`parseEntry`",
  run: (code) => code.parseEntry(groceries),
};

export default [
  {
    name: "`POST /entries` calls `recordEntry`, which calls `parseEntry`.",
    why: "Every caller gets the same checks only if they all take the same path.",
    evidence: [
      { call: postEntry, runs: recordEntry },
      { call: recordEntry, runs: parseEntry },
    ],
  },
  {
    name: "The ledger's rules are written once.",
    why: "A second copy will be forgotten when a rule changes.",
    evidence: [{ written: /holds only/, what: "the check for enough money", atMost: 1 }],
  },
] satisfies Rule[];
