import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the FROM and WHERE",
  reason:
    "A list and its count must agree on these two clauses, so they get a function of their own.",
  refactoring: "Extract Function",
  hints: [
    "Which lines decide which rows match, as opposed to how they are shown?",
    "Return `{ sql, params }` from the new function, so that each `?` stays with its value.",
    '``filters.map((group) => `(${group.map(compare).join(" OR ")})`)`` gives the groups, and `filters.flat().map(([, , value]) => value)` the values.',
  ],
} satisfies Move;
