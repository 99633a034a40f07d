import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "A private flag stays beside the status",
    refusedBy: "`perform` stores the status itself, and sets no flag, not even a private one.",
    from: "solution",
    edits: [
      {
        file: "proposal.ts",
        find: '  #status: Status = "draft";\n',
        replace: '  #status: Status = "draft";\n  #isRejected = false;\n',
      },
      {
        file: "proposal.ts",
        find: "return this.#status;",
        replace: 'return this.#isRejected ? "rejected" : this.#status;',
      },
      { file: "proposal.ts", find: "if (this.#status !== (", replace: "if (this.status !== (" },
      {
        file: "proposal.ts",
        find: 'this.#status = "rejected"',
        replace: "this.#isRejected = true",
      },
    ],
  },
] satisfies Shortcut[];
