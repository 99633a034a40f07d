import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Give each review its own errors",
  reason: "An error is about one user's attempt. On the shared proposal, everyone saw it.",
  hints: [
    "The proposal's errors are this review's for only a moment. Which moment?",
    "Give `Review` a private list. Fill it straight after passing an action on, and return it from the getter.",
    "In `perform`: `const isDone = this.#proposal.perform(action, user); this.#errors = this.#proposal.errors; return isDone;`.",
  ],
  traps: [
    {
      title: "Errors are taken only from a refusal",
      problem:
        "Nothing clears them, so the old message stays on screen beside an action that worked.",
      caughtBy: "an action that succeeds clears the screen's errors",
      edits: [
        {
          file: "review.ts",
          find: "this.#errors = this.#proposal.errors;",
          replace: "if (!isDone) this.#errors = this.#proposal.errors;",
        },
      ],
    },
  ],
} satisfies KataStep;
