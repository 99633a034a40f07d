import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger, toSavings } from "./test/ledger.ts";

const transfer: Call = {
  label: "`transfer`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.transfer(deps, ADA, toSavings);
  },
};
const parseTransfer: Call = {
  label: "`parseTransfer`",
  run: (code) => code.parseTransfer(toSavings),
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
    name: "`transfer` calls `parseTransfer`, and then `recordEntry`.",
    why: "A rule that is added to an entry should hold for a transfer too, with no more work.",
    evidence: [
      { call: transfer, runs: parseTransfer },
      { call: transfer, runs: recordEntry },
    ],
  },
  {
    name: "The ledger's rules are still written once.",
    why: "A transfer needs no checks of its own: a failed entry rolls it back.",
    evidence: [{ written: /holds only/, what: "the check for enough money", atMost: 1 }],
  },
] satisfies Rule[];
