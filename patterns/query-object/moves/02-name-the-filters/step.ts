import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name the filters",
  reason: "The search now reads in the shop's words, and the escaping has one home.",
  refactoring: "Extract Function",
  hints: [
    "What would someone from the shop call each of the three `if` bodies?",
    "Each function takes the option's value. Keep `!== undefined` in the caller, since 0 and `false` are filters too.",
    "`if (text !== undefined) conditions.push(nameContains(text));`, and the same with `costsAtMost` and `stocked`.",
  ],
} satisfies Move;
