import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Write in one transaction",
  reason: "A balance with no audit row is worse than an error.",
  hints: [
    "`db.exec` runs a bare SQL statement. What has to happen on each of the two ways out of `work`?",
    "Begin, then run the work and commit inside a `try`. In the `catch`, roll back and throw again. Send the notice once `transaction` has returned.",
    "`const result = transaction(deps.db, () => book(deps.db, userId, form.value));`. Roll back only if `db.inTransaction`: after some errors SQLite has done so already.",
  ],
  traps: [
    {
      title: "An error is caught inside the transaction",
      problem:
        '"The audit is only a log", so its error is caught. The transaction sees no exception, and commits the half that worked.',
      caughtBy: "a failed write on audit leaves nothing behind",
      edits: [
        {
          file: "book.ts",
          find: "store.insertAudit(db, entryId, userId, balance);",
          replace:
            "try {\n    store.insertAudit(db, entryId, userId, balance);\n  } catch {\n    // The audit is only a log.\n  }",
        },
      ],
    },
  ],
} satisfies KataStep;
