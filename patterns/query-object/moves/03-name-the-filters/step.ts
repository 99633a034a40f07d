import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name the other filters",
  reason: "The search now reads in the shop's words.",
  refactoring: "Extract Function",
  hints: [
    "What would someone from the shop call the two `if` bodies that are left?",
    "Each function takes the option's value. Keep `!== undefined` in the caller, since 0 and `false` are filters too.",
    "`if (maxCents !== undefined) conditions.push(costsAtMost(maxCents));`, and the same with `stocked`.",
  ],
} satisfies Move;
