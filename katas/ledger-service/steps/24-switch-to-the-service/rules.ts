import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger } from "./test/ledger.ts";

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
const entryService: Call = {
  label: "`RecordEntry`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.RecordEntry.with(deps).call({ ...groceries, userId: ADA });
  },
};

export default [
  {
    name: "`recordEntry` calls `parseEntry`, and then `RecordEntry`.",
    why: "The form answers a user's mistakes, and the service does the work.",
    evidence: [
      { call: recordEntry, runs: parseEntry },
      { call: recordEntry, runs: entryService },
    ],
  },
  {
    name: "`recordEntry` has no transaction or notice of its own.",
    why: "The service has declared both, for every caller.",
    evidence: [
      {
        written: /\b(transaction|sendNotice)\(/,
        what: "a transaction or a notice of its own",
        in: recordEntry,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
