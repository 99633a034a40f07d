import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Pull up the stamping",
  reason: "One copy is gone, but the new class has a fixed parent.",
  refactoring: "Pull Up Method",
  hints: [
    "Which lines of the two `save` methods are about time?",
    "Write a class that extends `Model`, and move those lines into its `save`, with the `try` and `catch`.",
    "`class Article extends TimestampedModel`, whose `save` checks and then calls `super.save(db)`.",
  ],
} satisfies Move;
