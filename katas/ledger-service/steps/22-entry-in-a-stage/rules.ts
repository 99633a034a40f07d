import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger } from "./test/ledger.ts";

const insideACaller: Call = {
  label: "`RecordEntry`",
  async run(code) {
    const { db, deps } = await openLedger();
    const record = () => code.RecordEntry.with(deps).call({ ...groceries, userId: ADA });
    return code.transaction(db, record).then(
      () => true,
      () => false,
    );
  },
};

export default [
  {
    name: "The stage's `wrap` opens the transaction, by calling `transaction`.",
    why: "A `fail` rolls back only a transaction that is around the step, and a later step can then share it.",
    evidence: [
      { written: /\.stage\(/, what: "a stage", atLeast: 1 },
      { written: /\bwrap\b/, what: "a `wrap` for the stage", atLeast: 1 },
      {
        holds: insideACaller,
        otherwise: "`RecordEntry` throws when it is called inside another transaction.",
      },
    ],
  },
] satisfies Rule[];
