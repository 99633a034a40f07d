import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the wording",
  reason: "What changes with the language now stands apart from what does not.",
  refactoring: "Extract Function",
  hints: [
    "Which part of `greet` is English?",
    "Move the template string into a function that takes the trimmed name.",
    "`greet` returns `english(name.trim())`.",
  ],
} satisfies Move;
