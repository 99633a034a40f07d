import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Put the pair in a class",
  reason: "An amount is checked once, when it is made, and always has its currency with it.",
  refactoring: "Replace Primitive with Object",
  passes: ["cannot be made from anything but whole minor units"],
  hints: [
    "Which two values are always passed together?",
    "Give the class two `readonly` fields. The constructor does what `checkWhole` does, and looks up the decimals.",
    "`constructor(amount: number, code: CurrencyCode)` checks `Number.isSafeInteger(amount)`, then sets `this.amount` and `this.currency = { code, decimals: DECIMALS[code] }`.",
  ],
} satisfies Move;
