import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The helper opens a savepoint of its own",
    refusedBy: "The queries go through `transaction`, and not through a `BEGIN` of their own.",
    from: "solution",
    edits: [
      { file: "query.ts", find: 'import { transaction } from "./transaction.ts";\n', replace: "" },
      {
        file: "query.ts",
        find: "  return transaction(db, () => run(db, ...values));",
        replace: `  db.exec("SAVEPOINT query");
  try {
    return run(db, ...values);
  } finally {
    db.exec("RELEASE query");
  }`,
      },
    ],
  },
] satisfies Shortcut[];
