import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the caller cancel",
  reason: "Cancel is one more reason to drop the waiting photos.",
  passes: [
    "never starts the waiting photos of a cancelled album",
    "keeps a resizer busy until it finishes a cancelled photo",
    "starts nothing when the signal has already aborted",
  ],
  finished: ["src/index.ts"],
  hints: [
    "You already have a way to drop an album's waiting photos.",
    "Check the caller's signal at the start. Then listen to it, and stop the album when it aborts.",
    '`const cancel = () => batch.abort(signal?.reason); signal?.addEventListener("abort", cancel);`. Remove the listener in a `finally`.',
  ],
} satisfies Move;
