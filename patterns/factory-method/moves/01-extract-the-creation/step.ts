import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the creation",
  reason: "One call is now all that `onboard` knows about the types.",
  refactoring: "Extract Function",
  hints: [
    "Mark the lines of `onboard` that use `type`.",
    "The object literal becomes the body of a new function.",
    "`const account = accountFor(type, email);`",
  ],
} satisfies Move;
