import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Each stop is given a type beside its status",
    refusedBy: "The code that finds a failure gives its type and message, and no status.",
    edits: [
      {
        file: "app.ts",
        find: "message: string) =>\n      c.json({ error: { message } }",
        replace: 'message: string, type = "invalid") =>\n      c.json({ error: { type, message } }',
      },
      {
        file: "app.ts",
        find: "no account ${accountId}.`",
        replace: 'no account ${accountId}.`, "account_not_found"',
      },
      {
        file: "app.ts",
        find: "category ${category}.`",
        replace: 'category ${category}.`, "category_not_found"',
      },
      { file: "app.ts", find: "pence.`", replace: 'pence.`, "insufficient_funds"' },
    ],
  },
] satisfies Shortcut[];
