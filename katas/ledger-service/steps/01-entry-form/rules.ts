import type { Call, Rule } from "@pattern-katas/lesson";
import { groceries, openLedger } from "./test/ledger.ts";

const postEntry: Call = {
  label: "`POST /entries`",
  run: async (_code, { watch }) => watch(await openLedger()).post("/entries", groceries),
};
const parseEntry: Call = {
  label: "`parseEntry`",
  run: (code) => code.parseEntry(groceries),
};

export default [
  {
    name: "`POST /entries` checks its body by calling `parseEntry`.",
    why: "A form that the handler does not use is only a second opinion on what is valid.",
    evidence: [{ call: postEntry, runs: parseEntry }],
  },
  {
    name: "The handler keeps none of its own checks on the fields.",
    why: "With two sets of checks, a change to one is easily missed in the other.",
    evidence: [
      {
        written: /typeof (accountId|amount|category)\b|kind !== "income" && kind !== "expense"/,
        what: "a check on a field of the body",
        in: "createApp",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
