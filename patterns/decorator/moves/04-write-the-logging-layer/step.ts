import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write a logging layer",
  reason: "Each team can now choose whether logging goes inside validation or outside.",
  passes: [
    "logs a refused document when logging is outside validation",
    "logs no refused document when logging is inside validation",
    "takes the same layer twice",
  ],
  hints: [
    "Which lines of `BucketStore.save` mention `log`?",
    "Put the same `try` and `catch` around the inner `save`. Await it there, or the `catch` sees nothing.",
    '`try { await super.save(id, text); } catch (error) { this.#log({ id, outcome: "failed", error }); throw error; }`, and then log `"saved"`.',
  ],
} satisfies Move;
