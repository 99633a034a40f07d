import type { Call, Rule } from "@pattern-katas/lesson";
import { openLedger } from "./test/ledger.ts";

const threeDeep: Call = {
  label: "`transaction`",
  async run(code) {
    const { db, books } = await openLedger();
    const empty = (id: number) => db.exec(`UPDATE accounts SET balance = 0 WHERE id = ${id}`);
    const failAfter = (work: () => void) => {
      try {
        code.transaction(db, () => {
          work();
          throw new Error("changed my mind");
        });
      } catch {
        // The transaction around this one carries on.
      }
    };
    code.transaction(db, () => {
      empty(1);
      failAfter(() => {
        empty(2);
        failAfter(() => empty(3));
      });
    });
    return !db.inTransaction && books().balances.join() === "0,500,7000";
  },
};

export default [
  {
    name: "Transactions nest to any depth, and each one closes its own savepoint.",
    why: "A job will call a transfer, which calls an entry, and none of them knows how deep it is.",
    evidence: [
      {
        holds: threeDeep,
        otherwise:
          "With three transactions, where the inner two threw, the wrong writes were kept.",
      },
    ],
  },
] satisfies Rule[];
