import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Every exception is rescued as too little money",
    refusedBy: "`RecordEntry` returns every failure of the rules, each with its own type.",
    edits: [
      {
        file: "record-entry.ts",
        find: '  .step("book"',
        replace:
          '  .rescue(Error, ({ message }) => ({ type: "insufficient_funds", message }))\n  .step("book"',
      },
    ],
  },
] satisfies Shortcut[];
