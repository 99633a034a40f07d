import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "One more branch, for one more level",
    refusedBy: "Transactions nest to any depth, and each one closes its own savepoint.",
    edits: [
      {
        file: "transaction.ts",
        find: '  db.exec("BEGIN");',
        replace: `  if (db.inTransaction) {
    db.exec("SAVEPOINT nested");
    try {
      return work();
    } catch (error) {
      db.exec("ROLLBACK TO nested");
      throw error;
    }
  }
  db.exec("BEGIN");`,
      },
    ],
  },
] satisfies Shortcut[];
