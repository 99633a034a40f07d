import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let a listener leave",
  reason: "The list can now change during the loop, so the loop runs over a copy.",
  hints: [
    "What happens to a loop over an array when an earlier item is removed?",
    "Loop over a copy of the list. `indexOf` gives -1 for an unknown listener, and `splice` reads that as the last place.",
    "`if (index !== -1) this.#listeners.splice(index, 1);`, and `for (const listener of [...this.#listeners])`.",
  ],
} satisfies Move;
