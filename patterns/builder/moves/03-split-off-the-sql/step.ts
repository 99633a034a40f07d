import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write the SQL from the parts",
  reason:
    "Collecting the parts and writing the SQL are now two phases, so the first can take its time.",
  refactoring: "Split Phase",
  hints: [
    "After this move, `selectQuery` has no SQL in it at all.",
    "Cut the rest of its body into `toSelect(table, parts)`, and give the missing fields their defaults there.",
    "`selectQuery` ends with `return toSelect(table, { columns, filters, sorts, limit, offset });`, where `sorts` is empty or holds one pair.",
  ],
} satisfies Move;
