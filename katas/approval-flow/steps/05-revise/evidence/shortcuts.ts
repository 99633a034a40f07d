import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`perform` has a special case",
    refusedBy:
      "Revising is an entry in the table, and `perform` finds it there like any other move.",
    from: "solution",
    edits: [
      {
        file: "proposal.ts",
        find: "const next = nextStatus(this.#status, action);",
        replace:
          'const isRevision = action === "revise" && this.#status === "rejected";\n    const next = isRevision ? "draft" : nextStatus(this.#status, action);',
      },
    ],
  },
  {
    title: "`nextStatus` has a special case",
    refusedBy:
      "Revising is an entry in the table, and `perform` finds it there like any other move.",
    from: "solution",
    edits: [
      { file: "transitions.ts", find: '{ revise: "draft" }', replace: "{}" },
      {
        file: "transitions.ts",
        find: "  const moves =",
        replace:
          '  if (status === "rejected" && action === "revise") return "draft";\n  const moves =',
      },
    ],
  },
] satisfies Shortcut[];
