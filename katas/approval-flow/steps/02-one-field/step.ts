import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Replace the flags with one field",
  reason: "A proposal that is both approved and rejected becomes impossible.",
  remove: ["test/flags.test.ts"],
  retires: ["isApproved is set once enough different users have approved"],
  hints: [
    "Every question that `perform` asks of the flags is really a question about the status.",
    'Add `#status: Status = "draft"` and return it from the getter. Then replace each use of a flag, and delete the flags.',
    'The check becomes `this.#status !== (action === "submit" ? "draft" : "submitted")`, and `this.isApproved = true` becomes `this.#status = "approved"`.',
  ],
  traps: [
    {
      title: "A flag is translated word for word",
      problem:
        '`isSubmitted` also covered the two later stages, and `status === "submitted"` does not. A decided proposal can be submitted again.',
      caughtBy: "a decided proposal cannot be submitted, approved or rejected",
      edits: [
        {
          file: "proposal.ts",
          find: 'this.#status !== (action === "submit" ? "draft" : "submitted")',
          replace:
            'action === "submit" ? this.#status === "submitted" : this.#status !== "submitted"',
        },
      ],
    },
  ],
} satisfies KataStep;
