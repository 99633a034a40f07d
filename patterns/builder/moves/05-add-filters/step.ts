import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add the filters",
  reason: "Each step returns a changed copy, so a screen can narrow a shared query safely.",
  passes: [
    "holds a row to each of several OR groups",
    "matches nothing when whereAny is given no conditions",
  ],
  hints: [
    "One of the two steps can call the other.",
    "Copy the list of filters, and never push to it. For an empty group, SQLite reads `(0)` as false.",
    '`new SelectBuilder(table, { ...parts, filters: [...filters, conditions] })`, and `group.map(compare).join(" OR ") || "0"` in the SQL.',
  ],
} satisfies Move;
