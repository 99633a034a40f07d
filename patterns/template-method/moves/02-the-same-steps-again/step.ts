import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the same steps from the other",
  reason: "With the same names on both sides, what really differs stands out.",
  refactoring: "Extract Function",
  hints: [
    "Which of the three methods differs from the TSV importer's?",
    "Copy `open` and `close` as they are. Only `parse` calls another function.",
    '`parse` returns `parseJson(await file.readFile("utf8"))`.',
  ],
} satisfies Move;
