import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Stack the two layers",
  reason: "The models have no `save` left.",
  refactoring: "Pull Up Method",
  hints: [
    "Which must come first, the check or the stamp?",
    "A mixin returns a class, so one mixin can take the result of another.",
    "`class Article extends Validated(Timestamped(Model))`, with `override errors()`.",
  ],
} satisfies Move;
