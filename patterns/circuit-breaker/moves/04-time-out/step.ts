import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Stop waiting after two seconds",
  reason: "Until silence is a failure, there is nothing to count.",
  passes: [
    "aborts an attempt after 2 seconds of silence, and tries again",
    "leaves no timer running once the carrier has answered",
  ],
  finished: ["src/timeout.ts"],
  hints: [
    "Aborting a signal does not reject a promise. What else must the timer do?",
    "Write a function that wraps one call. It makes an `AbortController`, and races the call against a timer.",
    "`const cancel = clock.schedule(2000, () => controller.abort(new Error(…)));`. Reject when the signal aborts, and call `cancel()` in a `finally`.",
  ],
} satisfies Move;
