import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give an album a function of its own",
  reason: "The pool knows single photos. What concerns a whole album now has a place too.",
  refactoring: "Extract Function",
  hints: [
    "Does the pool know which photos belong together?",
    "Move the body of `makeAll` into a function, and pass it the pool.",
    "`makeAll: (album) => runBatch(pool, album)`",
  ],
} satisfies Move;
