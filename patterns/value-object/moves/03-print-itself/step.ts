import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let it print itself",
  reason: "Printing needs both halves of the pair, so it belongs with them.",
  refactoring: "Move Function",
  passes: ["carries its amount and currency, and prints as the till does"],
  hints: [
    "Which function takes exactly what a `Money` holds?",
    "Call `format` from `toString`, and from nowhere else.",
    "`printTotal` ends with `return new Money(total, currency).toString();`.",
  ],
} satisfies Move;
