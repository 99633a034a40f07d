import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write a timing layer",
  reason: "With all three as layers, another team's step can go between any two.",
  finished: ["src/layers.ts"],
  passes: [
    "lets a caller's own layer sit between two of ours",
    "passes load and remove through every layer to another team's store",
    "does not finish a call until the inner store has finished it",
    "fails with the inner store's error",
    "leaves the wrapped store as it was for those who use it directly",
  ],
  hints: [
    "Which lines of `BucketStore.save` mention `timer`?",
    "Read the clock, and record in a `finally`. Without `await`, that block would run before the write had finished.",
    "`const start = this.#timer.now(); try { await super.save(id, text); } finally { this.#timer.record(this.#timer.now() - start); }`",
  ],
} satisfies Move;
