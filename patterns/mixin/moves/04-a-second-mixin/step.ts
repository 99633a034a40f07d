import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the check a second mixin",
  reason: "The two layers stack in either order, and the models have no `save` left.",
  refactoring: "Pull Up Method",
  passes: ["keeps the constructor and the save of a caller's own base class"],
  hints: [
    "What is left in the two `save` methods?",
    "Write the function like `Timestamped`, move the check into it, and delete `save` from both models.",
    "`class Article extends Validated(Timestamped(Model))`, with `override errors()`.",
  ],
} satisfies Move;
