import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make each accessor from its name",
  reason: "A second kind of method costs one more branch, and the proxy does not change.",
  passes: [
    "finds and plucks by a field that the directory's author never saw",
    "answers for a field before any row has it, and sees the row that brings it",
  ],
  hints: [
    "Which part of a name says what the method does?",
    "Cut the name into a verb and a field, and choose the function by the verb.",
    "Match `/^(findBy|pluck)([A-Z].*)/`. For `pluck`, return `() => rows.map((row) => read(row, field))`.",
  ],
} satisfies Move;
