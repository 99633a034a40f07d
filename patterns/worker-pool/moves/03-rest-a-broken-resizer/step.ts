import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Rest a resizer that keeps failing",
  reason: "A resizer that refuses at once is always free first, and would fail the whole queue.",
  hints: [
    "The pool must know two more things: each resizer's failures, and what is running.",
    "Keep a count beside each resizer, and a `Set` of the promises in progress. Wait before you give the resizer back, without delaying the failed photo's error.",
    "On a failure, `if (++slot.failuresInARow > 1) slot.rest = Promise.allSettled(this.#running);`. Releasing waits for that `rest` once, and `run` does not await the release.",
  ],
} satisfies Move;
