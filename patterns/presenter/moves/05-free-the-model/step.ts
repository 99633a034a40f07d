import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Delete the user's `toJSON`",
  reason: "`User` is only facts and rules, and imports no presenter.",
  refactoring: "Remove Dead Code",
  finished: ["src/user.ts"],
  hints: [
    "Which should know about the other: the model, or the presenter?",
    "Look for the last place where `User` names a presenter or its wording.",
    "Delete `toJSON()` from `User`. From now on, always wrap a user before you send it.",
  ],
} satisfies Move;
