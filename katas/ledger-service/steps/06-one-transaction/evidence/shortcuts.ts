import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Only the three writes are in the transaction",
    refusedBy: "The balance is read in the transaction that changes it.",
    from: "solution",
    edits: [
      {
        file: "record-entry.ts",
        find: "transaction(deps.db, () => book(deps.db, userId, form.value))",
        replace: "book(deps.db, userId, form.value)",
      },
      {
        file: "record-entry.ts",
        find: 'import { transaction } from "./transaction.ts";\n',
        replace: "",
      },
      { file: "book.ts", append: 'import { transaction } from "./transaction.ts";\n' },
      {
        file: "book.ts",
        find: "  const entryId = ",
        replace: "  return transaction(db, () => {\n  const entryId = ",
      },
      {
        file: "book.ts",
        find: "succeed({ entryId, balance });",
        replace: "succeed({ entryId, balance });\n  });",
      },
    ],
  },
] satisfies Shortcut[];
