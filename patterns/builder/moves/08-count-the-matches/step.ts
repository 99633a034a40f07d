import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Count from the same steps",
  reason: "One half-made query gives two results, which cannot disagree.",
  hints: [
    "Which clauses change the number of matches?",
    "Call the function that writes the FROM and WHERE, and put another SELECT in front.",
    "``{ sql: `SELECT COUNT(*) AS total ${sql}`, params }``, where both values come from `fromWhere(table, parts)`.",
  ],
} satisfies Move;
