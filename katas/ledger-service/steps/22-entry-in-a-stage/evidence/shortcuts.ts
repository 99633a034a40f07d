import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The step opens the transaction itself",
    refusedBy: "The stage's `wrap` opens the transaction, by calling `transaction`.",
    edits: [
      {
        file: "record-entry.ts",
        find: "({ inputs, deps, fail }) => {\n    const result = book(deps.db, inputs.userId, inputs);",
        replace:
          "async ({ inputs, deps, fail }) => {\n    const result = await transaction(deps.db, () => book(deps.db, inputs.userId, inputs));",
      },
    ],
  },
] satisfies Shortcut[];
