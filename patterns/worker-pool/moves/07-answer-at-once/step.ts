import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Answer a cancel at once",
  reason: "The caller need not wait in the queue to hear that it has left.",
  hints: [
    "The pool need not change. Which promise does the caller hold?",
    "Make a promise that rejects when the album is stopped, and race the results against it.",
    "`await Promise.race([Promise.all(jobs.map(runOne)), stopped])`",
  ],
} satisfies Move;
