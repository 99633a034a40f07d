import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger } from "./test/ledger.ts";

const entryService: Call = {
  label: "`RecordEntry`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.RecordEntry.with(deps).call({ ...groceries, userId: ADA });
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
    name: "`RecordEntry` does not call `recordEntry`.",
    why: "The service is to replace that function's body, so it cannot depend on it.",
    evidence: [{ call: entryService, skips: recordEntry }],
  },
  {
    name: "The ledger's rules are still written once.",
    why: "Put them in a function that both can call. A copy will be forgotten when a rule changes.",
    evidence: [{ written: /holds only/, what: "the check for enough money", atMost: 1 }],
  },
] satisfies Rule[];
