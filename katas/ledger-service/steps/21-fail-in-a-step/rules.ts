import type { Call, Evidence, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger } from "./test/ledger.ts";

const failsWith = (type: string, change: object): Evidence => ({
  holds: {
    label: "`RecordEntry`",
    async run(code) {
      const { deps } = await openLedger();
      const outcome = code.RecordEntry.with(deps).call({ ...groceries, userId: ADA, ...change });
      const result = await outcome.catch(() => undefined);
      return result?.error?.type === type;
    },
  },
  otherwise: `\`RecordEntry\` does not return the failure "${type}".`,
});
const throwsAFault: Call = {
  label: "`RecordEntry`",
  async run(code) {
    const { deps, breakOn } = await openLedger();
    breakOn("INSERT ON entries");
    const outcome = code.RecordEntry.with(deps).call({ ...groceries, userId: ADA });
    return outcome.then(
      () => false,
      () => true,
    );
  },
};

export default [
  {
    name: "`RecordEntry` returns every failure of the rules, each with its own type.",
    why: "The table of statuses needs the type.",
    evidence: [
      failsWith("user_not_found", { userId: 99 }),
      failsWith("account_not_found", { accountId: 99 }),
      failsWith("category_not_found", { category: "yachts" }),
    ],
  },
  {
    name: "An error from the database is still thrown.",
    why: "As a failure it would be blamed on the user, and nobody would be alerted.",
    evidence: [
      { holds: throwsAFault, otherwise: "`RecordEntry` returned a result, though a write threw." },
    ],
  },
] satisfies Rule[];
