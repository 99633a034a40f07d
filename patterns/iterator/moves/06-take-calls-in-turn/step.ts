import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Take overlapping calls in turn",
  reason: "Two calls of `next` no longer open two cursors and lose one of them.",
  finished: ["src/ticket-iterator.ts"],
  hints: [
    "Both calls find that there is no cursor yet.",
    "Keep the promise of the last call, and start the new call when it settles.",
    "`const result = this.#lastCall.then(call, call); this.#lastCall = result; return result;`",
  ],
} satisfies Move;
