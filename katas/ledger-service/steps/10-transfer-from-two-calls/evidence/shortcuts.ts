import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The transfer bypasses the entry's service",
    refusedBy: "`transfer` calls `parseTransfer`, and then `recordEntry`.",
    from: "solution",
    edits: [
      {
        file: "transfer.ts",
        find: 'import { recordEntry } from "./record-entry.ts";',
        replace: 'import { book } from "./book.ts";',
      },
      {
        file: "transfer.ts",
        find: "recordEntry(legDeps, userId, expense)",
        replace: 'book(legDeps.db, userId, { ...expense, kind: "expense" })',
      },
      {
        file: "transfer.ts",
        find: "recordEntry(legDeps, userId, income)",
        replace: 'book(legDeps.db, userId, { ...income, kind: "income" })',
      },
    ],
  },
] satisfies Shortcut[];
