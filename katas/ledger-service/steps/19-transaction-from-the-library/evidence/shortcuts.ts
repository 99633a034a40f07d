import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The library is called from inside the old queue",
    refusedBy: "Your own queue and savepoints are deleted.",
    edits: [
      {
        file: "transaction.ts",
        append: 'import { sqliteTransaction } from "@pattern-katas/service";\n',
      },
      {
        file: "transaction.ts",
        find: "return savepoint(db, work);",
        replace: "return sqliteTransaction(db, work);",
      },
      {
        file: "transaction.ts",
        find: "() => savepoint(db, work)",
        replace: "() => sqliteTransaction(db, work)",
      },
      {
        file: "transaction.ts",
        find: "async function savepoint",
        replace: "export async function savepoint",
      },
    ],
  },
] satisfies Shortcut[];
