import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Chain steps",
  reason: "Stopping at the first failure is written once, and not after every call.",
  finished: ["src/result.ts"],
  passes: [
    "runs no step after a failure, and keeps the first error",
    "keeps a success a success when its value is 0, empty or missing",
    "keeps a failure a failure when it carries no error",
    "lets a bug in a step throw",
  ],
  hints: [
    "`match` already does one thing for a success and another for a failure.",
    "On a success, return what the step returns. On a failure, return a failure with the same error.",
    "`andThen<U, F>(step: (value: T) => Result<U, F>): Result<U, E | F>` returns `this.match<Result<U, E | F>>({ success: step, failure })`.",
  ],
} satisfies Move;
