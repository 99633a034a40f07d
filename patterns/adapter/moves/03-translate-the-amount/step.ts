import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Translate the amount",
  reason: "The shop counts in cents, and only Tillbox wants decimals.",
  refactoring: "Extract Function",
  hints: [
    "Which line of `pay` exists only because Tillbox cannot count in cents?",
    "It becomes a function from a number to a string.",
    "`const amount = toDecimal(totalCents);`",
  ],
} satisfies Move;
