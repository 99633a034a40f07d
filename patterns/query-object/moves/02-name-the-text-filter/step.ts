import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name the text filter",
  reason: "The escaping of wildcards has one home, beside the `LIKE` that needs it.",
  refactoring: "Extract Function",
  hints: [
    "Which of the three filters would be hardest for another search to copy correctly?",
    "The function takes the text. Keep `!== undefined` in the caller.",
    "`if (text !== undefined) conditions.push(nameContains(text));`",
  ],
} satisfies Move;
