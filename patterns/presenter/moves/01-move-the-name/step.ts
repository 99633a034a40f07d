import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move the name to a presenter",
  reason: "Wording gets a class of its own, which reads the user and copies nothing.",
  refactoring: "Extract Class",
  hints: [
    "Would `User` need `displayName` if the site had no pages?",
    "Keep the user in a `protected` field, and read from it inside the getter, so that the name is never out of date.",
    "In the moved getter, `this.fullName` becomes `this.user.fullName`. `toJSON` uses `new UserPresenter(this).displayName`.",
  ],
} satisfies Move;
