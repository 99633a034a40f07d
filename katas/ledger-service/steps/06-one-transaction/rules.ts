import type { Call, Rule } from "@pattern-katas/lesson";
import { ADA, groceries, openLedger } from "./test/ledger.ts";

const recordEntry: Call = {
  label: "`recordEntry`",
  async run(code, { watch }) {
    const { deps } = watch(await openLedger());
    await code.recordEntry(deps, ADA, groceries);
  },
};
const transaction: Call = {
  label: "`transaction`",
  run: (code, { watch }) => code.transaction(watch(code.openDatabase()), () => {}),
};
const readsInside: Call = {
  label: "`recordEntry`",
  async run(code) {
    const { db, deps } = await openLedger();
    let isInside = true;
    const prepare = db.prepare.bind(db);
    db.prepare = (sql: string) => {
      const statement = prepare(sql);
      const all = statement.all.bind(statement);
      statement.all = (...values: unknown[]) => {
        if (sql.includes("FROM accounts")) isInside &&= db.inTransaction;
        return all(...values);
      };
      return statement;
    };
    await code.recordEntry(deps, ADA, groceries);
    return isInside;
  },
};

export default [
  {
    name: "`recordEntry` calls `transaction`.",
    why: "Then every caller is safe, and `BEGIN` and `COMMIT` are written in one place.",
    evidence: [{ call: recordEntry, runs: transaction }],
  },
  {
    name: "The balance is read in the transaction that changes it.",
    why: "A balance that was read earlier may be out of date when it is written back.",
    evidence: [
      { holds: readsInside, otherwise: "`recordEntry` read the account with no transaction open." },
    ],
  },
] satisfies Rule[];
