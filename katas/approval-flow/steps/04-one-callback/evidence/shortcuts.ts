import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`onChange` is added beside the three callbacks",
    refusedBy: "`onSubmitted`, `onApproved` and `onRejected` are gone.",
    edits: [
      {
        file: "proposal.ts",
        find: "  onSubmitted?:",
        replace: "  onChange?: (status: Status) => void;\n  onSubmitted?:",
      },
      {
        file: "proposal.ts",
        find: "this.#status = next;",
        replace: "this.#status = next;\n    this.onChange?.(next);",
      },
    ],
  },
  {
    title: "Each move has its own call",
    refusedBy: "`onChange` is passed the new status, with no separate call for each move.",
    from: "solution",
    edits: [
      {
        file: "proposal.ts",
        find: "    this.onChange?.(next);\n",
        replace: `    if (action === "submit") this.onChange?.("submitted");
    if (action === "approve") this.onChange?.("approved");
    if (action === "reject") this.onChange?.("rejected");
`,
      },
    ],
  },
] satisfies Shortcut[];
