import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move the rules to the model",
  reason: "A blank title is refused, whoever sends it.",
  refactoring: "Move Statements into Function",
  hints: [
    "Which of the three messages could the phone cause too?",
    "Throw those two from the list, as an error class of your own, so that `handle` does not hide a bug.",
    '`if (!VISIBLE.test(title)) throw new TodoError("A to-do needs a title.");`. `complete` and `remove` share a private `#find(id)` that throws the other.',
  ],
} satisfies Move;
