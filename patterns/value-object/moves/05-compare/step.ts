import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move the comparing in",
  reason: "The two currency checks become one, and the till has none left.",
  refactoring: "Move Function",
  finished: ["src/index.ts", "src/till.ts"],
  passes: [
    "compares by amount, so that prices can be sorted",
    "refuses to add or compare different currencies",
  ],
  hints: [
    "`covers` has the same check on currencies as `add`.",
    "Share that check in a private method, and return the difference between the amounts.",
    "`covers` becomes `new Money(paid, paidCurrency).compare(new Money(due, dueCurrency)) >= 0`.",
  ],
} satisfies Move;
