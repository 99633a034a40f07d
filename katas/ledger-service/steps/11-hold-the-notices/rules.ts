import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger, toSavings } from "./test/ledger.ts";

const transfer: Call = {
  label: "`transfer`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.transfer(deps, ADA, toSavings);
  },
};
const recordEntry: Call = {
  label: "`recordEntry`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.recordEntry(deps, ADA, groceries);
  },
};

export default [
  {
    name: "`transfer` still calls `recordEntry`, and sends the notices that those calls made.",
    why: "If it writes notices of its own, they go wrong as soon as an entry's notice changes.",
    evidence: [
      { call: transfer, runs: recordEntry },
      {
        written: /(sendNotice\([\w.]+, |notify\()\{(?!\.\.\.)/,
        what: "a notice being put together",
        atMost: 1,
      },
    ],
  },
] satisfies Rule[];
