import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Look up the status by kind",
  reason: "One function turns any failure into a reply, however the failure arrives.",
  refactoring: "Extract Function",
  hints: [
    "Every failing reply is now a status and `error.message`. What decides the status?",
    "Write a table from kind to status, and a function that uses it. The `catch` only recognises our errors and passes them on.",
    '`const STATUS: Record<SpendError["kind"], number>`, where `SpendError` is the union of the four classes. `replyToFailure(error, reportError)` reports when the status is 500.',
  ],
} satisfies Move;
