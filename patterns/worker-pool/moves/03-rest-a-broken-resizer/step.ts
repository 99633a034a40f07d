import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Rest a resizer that keeps failing",
  reason: "A resizer that refuses at once is always free first, and would fail the whole queue.",
  hints: [
    "The pool must know two more things: each resizer's failures, and what is running.",
    "Keep a count beside each resizer, and a `Set` of the promises in progress. Wait before you give the resizer back, without delaying the failed photo's error.",
    "Releasing starts with `if (slot.failuresInARow > 1) await Promise.allSettled(this.#running);`, and `run` does not await it.",
  ],
} satisfies Move;
