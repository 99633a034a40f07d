import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Move the policy into the review",
  reason: "A caller chooses the policy by wrapping or not, so no flag has to switch it off.",
  hints: [
    "The two checks that mention `skipPolicy` need only `details`, which the review can see.",
    "Run them at the top of the review's `perform`. If one objects, keep its message and return false without calling the proposal.",
    "Make each check a function that returns a message or `undefined`. Then `this.#errors = checks.flatMap((check) => check(this.#proposal, action, user) ?? []);`, and return false if there are any.",
  ],
  traps: [
    {
      title: "The review checks after it has forwarded",
      problem: "The author is told that they cannot approve, and their approval is counted anyway.",
      caughtBy: "the screen refuses an author's own approval, and does not count it",
      edits: [
        {
          file: "review.ts",
          find: "    if (this.#errors.length > 0) return false;\n    const isDone = this.#proposal.perform(action, user);\n",
          replace:
            "    const isDone = this.#proposal.perform(action, user);\n    if (this.#errors.length > 0) return false;\n",
        },
      ],
    },
  ],
} satisfies KataStep;
