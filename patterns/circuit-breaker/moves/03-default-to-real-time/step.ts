import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Keep the old callers working",
  reason: "Tests pass a clock that they control, and the basket page passes none.",
  finished: ["src/clock.ts"],
  hints: [
    "What happens to `createShipping(carrier)` now, when the first attempt fails?",
    "Write a clock on `setTimeout` and `clearTimeout`, and make it the default value of the parameter.",
    "`schedule(ms, callback) { const timer = setTimeout(callback, ms); return () => clearTimeout(timer); }`, and `now` is `performance.now()`.",
  ],
} satisfies Move;
