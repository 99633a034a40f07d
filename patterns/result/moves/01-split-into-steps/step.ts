import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Split `spend` into steps",
  reason: "Each way to fail now belongs to one small function.",
  refactoring: "Extract Function",
  hints: [
    "Which lines of `spend` can fail, and what does each need to be given?",
    "Move each `throw`, with its condition, into a function. Do the same for the two calls on the store.",
    "`checkAmount(cents)`, `findBalance(cards, code)`, `deduct(balance, cents)` and `saveBalance(cards, code, left)`. The last two return the new balance.",
  ],
} satisfies Move;
