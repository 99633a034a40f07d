import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Split off the running",
  reason: "Choosing the conditions and running them are now two jobs.",
  refactoring: "Split Phase",
  hints: [
    "Which lines would be the same for any list of conditions?",
    "Move everything from the look-up of the sort to the end.",
    "`handleSearch` ends with `return selectProducts(db, conditions, sort);`.",
  ],
} satisfies Move;
