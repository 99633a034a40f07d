import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make a trait a rule",
  reason: "The smallest phrase of the language becomes an object that answers for itself.",
  finished: ["src/user.ts"],
  hints: [
    "`user.staff` and `user.beta` differ only in a name.",
    "Write a class, or a function that returns an object, that takes the name of a trait.",
    '`new Is("staff").matches(user)` replaces `user.staff`, and `matches` returns `user[this.trait]`.',
  ],
} satisfies Move;
