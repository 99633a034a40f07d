import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Wrap the proposal in a review",
  reason: "A decorator that only forwards changes nothing, so screens can move over to it safely.",
  hints: [
    "Other people act on the same proposal while a review is open. What may the review keep, and what must it ask for each time?",
    "Name the five members in an interface. `Review` implements it, and holds one private field of the same type.",
    "Four getters such as `get status() { return this.#proposal.status; }`, and a `perform` that returns `this.#proposal.perform(action, user)`.",
  ],
  traps: [
    {
      title: "The review copies the status",
      problem:
        "A field set in the constructor is right until anyone acts. Then the screen shows a draft that was submitted long ago.",
      caughtBy: "a review shows what others have done to the proposal since it was opened",
      edits: [
        {
          file: "review.ts",
          find: "    this.#proposal = proposal;\n",
          replace: "    this.#proposal = proposal;\n    this.status = proposal.status;\n",
        },
        {
          file: "review.ts",
          find: "get status() {\n    return this.#proposal.status;\n  }",
          replace: 'readonly status: Approvable["status"];',
        },
      ],
    },
  ],
} satisfies KataStep;
