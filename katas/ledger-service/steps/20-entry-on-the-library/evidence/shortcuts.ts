import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The service wraps the old function",
    refusedBy: "`RecordEntry` does not call `recordEntry`.",
    from: "solution",
    edits: [
      {
        file: "record-entry.ts",
        find: "({ inputs, deps }) => orThrow(book(deps.db, inputs.userId, inputs))",
        replace:
          "async ({ inputs, deps }) => orThrow(await recordEntry(deps, inputs.userId, inputs))",
      },
    ],
  },
] satisfies Shortcut[];
