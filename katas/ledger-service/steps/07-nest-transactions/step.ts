import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Let transactions nest",
  reason: "A service can be a part of another only if it need not know who opened the transaction.",
  hints: [
    "Savepoints may share a name, and SQLite takes the innermost. You need no counter.",
    "Swap each of the three statements for its savepoint form. One of them becomes two.",
    "`SAVEPOINT work`, then `RELEASE work` on success, and `ROLLBACK TO work; RELEASE work` on an error.",
  ],
  traps: [
    {
      title: "`ROLLBACK TO` with no `RELEASE`",
      problem:
        "The savepoint stays open. Every later request succeeds inside it, and none of them is ever committed.",
      caughtBy: "transaction rolls back, and throws the work's error",
      edits: [
        {
          file: "transaction.ts",
          find: "ROLLBACK TO work; RELEASE work",
          replace: "ROLLBACK TO work",
        },
      ],
    },
  ],
} satisfies KataStep;
