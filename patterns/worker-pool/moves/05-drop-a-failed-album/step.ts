import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Drop the rest of a failed album",
  reason: "A photo in the queue has not started, so it can still be stopped.",
  passes: ["drops the rest of a failed album, and no other album's photos"],
  finished: ["src/worker-pool.ts"],
  hints: [
    "A lot can happen while a photo waits. When is the last moment to check?",
    "Give each album an `AbortController`, and check its signal when a photo gets its resizer. Abort it before the failed photo's resizer is released.",
    "Inside the task: `catch (error) { batch.abort(error); throw error; }`. The pool calls `signal?.throwIfAborted()` inside its `try`.",
  ],
} satisfies Move;
