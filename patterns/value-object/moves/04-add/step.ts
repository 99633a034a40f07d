import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move the adding in",
  reason: "The check on currencies now goes wherever a sum is made.",
  refactoring: "Move Function",
  passes: ["adds into a new value, and leaves both as they were"],
  hints: [
    "The body of the loop is a check, another check and a sum. Which does the constructor already do?",
    "Move the other two into `add`. Start the total at zero in the bill's currency.",
    "`lines.map((line) => new Money(line.amount, line.currency)).reduce((total, price) => total.add(price), new Money(0, currency))`",
  ],
} satisfies Move;
