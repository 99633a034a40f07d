import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Wrap the user",
  reason: "There is a place for wording, outside the class that guards sign-in.",
  refactoring: "Extract Class",
  hints: [
    "Should a presenter be a user, or have one?",
    "Keep the user itself. A copy of its fields would show old details later.",
    "Declare `protected readonly user: User;`, and set it in `constructor(user: User)`.",
  ],
} satisfies Move;
