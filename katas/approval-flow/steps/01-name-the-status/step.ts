import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Name the status",
  reason: "Three flags can be set in eight ways, and only four of them mean anything.",
  hints: [
    "Which flags are true on an approved proposal? There is more than one.",
    "Write a getter that asks about the two final flags before it asks about `isSubmitted`.",
    '`get status(): Status` returns "approved" if `isApproved`, then "rejected" if `isRejected`, and otherwise `this.isSubmitted ? "submitted" : "draft"`.',
  ],
  traps: [
    {
      title: "The flags are read in the order they are set",
      problem:
        "`isSubmitted` stays true for ever, so asking about it first leaves every decided proposal looking as if it were still waiting.",
      caughtBy: "the status is approved only once enough different users have approved",
      edits: [
        {
          file: "proposal.ts",
          find: 'if (this.isApproved) return "approved";',
          replace:
            'if (this.isSubmitted) return "submitted";\n    if (this.isApproved) return "approved";',
        },
      ],
    },
  ],
} satisfies KataStep;
