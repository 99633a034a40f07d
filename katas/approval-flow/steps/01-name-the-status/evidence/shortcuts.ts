import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The status is a public field beside the flags",
    refusedBy: "`status` is worked out from the flags each time, and is not stored beside them.",
    edits: [
      {
        file: "proposal.ts",
        find: "  isSubmitted = false;\n",
        replace: '  status = "draft";\n  isSubmitted = false;\n',
      },
      {
        file: "proposal.ts",
        find: '    if (action === "submit") this.isSubmitted = true;\n',
        replace:
          '    this.status = action === "submit" ? "submitted" : action === "approve" ? "approved" : "rejected";\n    if (action === "submit") this.isSubmitted = true;\n',
      },
    ],
  },
  {
    title: "The getter returns a stored status",
    refusedBy: "`status` is worked out from the flags each time, and is not stored beside them.",
    edits: [
      {
        file: "proposal.ts",
        find: "  isSubmitted = false;\n",
        replace: `  #status = "draft";
  get status() { return this.#status; }
  isSubmitted = false;
`,
      },
      {
        file: "proposal.ts",
        find: '    if (action === "submit") this.isSubmitted = true;\n',
        replace:
          '    this.#status = action === "submit" ? "submitted" : action === "approve" ? "approved" : "rejected";\n    if (action === "submit") this.isSubmitted = true;\n',
      },
    ],
  },
] satisfies Shortcut[];
