import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "An async copy is exported, and the ledger keeps the old one",
    refusedBy: "`recordEntry` and the queries use that same `transaction`.",
    edits: [
      {
        file: "index.ts",
        find: 'export { transaction } from "./transaction.ts";',
        replace: 'export { transaction } from "./async-transaction.ts";',
      },
      {
        file: "async-transaction.ts",
        append: `import type { Db } from "./database.ts";

export async function transaction<Value>(db: Db, work: () => Value | Promise<Value>) {
  db.exec("SAVEPOINT work");
  try {
    const value = await work();
    db.exec("RELEASE work");
    return value;
  } catch (error) {
    if (db.inTransaction) db.exec("ROLLBACK TO work; RELEASE work");
    throw error;
  }
}
`,
      },
      { file: "index.ts", find: "export { attempt, orThrow }", replace: "export { orThrow }" },
      {
        file: "index.ts",
        append: `import { attempt as attemptNow } from "./attempt.ts";

export const attempt = (work: () => unknown) =>
  Promise.resolve().then(work).then(
    (value) => attemptNow(() => value),
    (error) => attemptNow(() => { throw error; }),
  );
`,
      },
    ],
  },
] satisfies Shortcut[];
