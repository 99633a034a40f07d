import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Let a rejected proposal be revised",
  reason: "The first reward: a new move is one entry in the table, and its refusals need no code.",
  hints: [
    "The table decides where the move is allowed. What else does a proposal remember from its last round?",
    "Add the action to the type and to the row for rejected proposals. Then empty the approvers on the way back to draft.",
    '`rejected: { revise: "draft" }`, and before the status is assigned, `if (next === "draft") this.#approvers.clear();`.',
  ],
  traps: [
    {
      title: "Old approvals survive the revision",
      problem:
        "The table knows only the status. Ben's approval of the rejected version counts towards one that he has never read.",
      caughtBy: "a revised proposal needs all its approvals again",
      edits: [
        {
          file: "proposal.ts",
          find: 'if (next === "draft") this.#approvers.clear();',
          replace: "",
        },
      ],
    },
  ],
} satisfies KataStep;
