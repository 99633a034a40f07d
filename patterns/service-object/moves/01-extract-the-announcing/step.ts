import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract what follows the save",
  reason: "The three things that may fail without undoing the sign-up get one name.",
  refactoring: "Extract Function",
  hints: [
    "Which lines run only once the account exists?",
    "Move both `try` blocks and the last log line. They need `user`, and nothing from the request.",
    "The handler has `await announce(user, deps);` just before it answers 201.",
  ],
} satisfies Move;
