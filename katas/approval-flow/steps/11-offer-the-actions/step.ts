import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Offer only the actions that would work",
  reason:
    "Checking is separate from doing, so the buttons and the errors come from the same rules.",
  hints: [
    "The first line of the review's `perform` already answers this for one action.",
    "Extract a private method that returns the objections and stores nothing. Then keep those of the four actions that have none.",
    "`return ACTIONS.filter((action) => this.#objections(action, user).length === 0);`, where `ACTIONS` is an `as const` array from which the `Action` type is derived.",
  ],
  traps: [
    {
      title: "Asking stores its errors",
      problem:
        "Drawing the buttons replaces the user's real error with one about an action that they never tried.",
      caughtBy: "asking for the actions leaves the proposal and the errors as they were",
      edits: [
        {
          file: "review.ts",
          find: "return this.#rules.flatMap(",
          replace: "return this.#errors = this.#rules.flatMap(",
        },
      ],
    },
  ],
} satisfies KataStep;
