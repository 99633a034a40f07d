import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name the charge when a refund fails",
  reason: "What to do after a failure is decided in one place too.",
  hints: [
    "Which call in `place` can fail after another has already failed?",
    "Give the refund a `try` of its own, and throw a new error from its `catch`.",
    "``throw new AggregateError([reason, error], `The order failed. Refund ${chargeId} by hand.`);`` keeps both causes.",
  ],
} satisfies Move;
