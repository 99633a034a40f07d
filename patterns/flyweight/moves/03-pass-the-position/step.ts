import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Pass the position to the style",
  reason:
    "What repeats is _intrinsic_ and lives in the style. What differs is _extrinsic_, and is passed in.",
  refactoring: "Move Function",
  hints: [
    "Which values in `render` belong to this one marker?",
    "Move the template string into a method of the style, and make `x` and `y` its parameters.",
    "`render` becomes `return this.style.renderAt(this.x, this.y);`.",
  ],
} satisfies Move;
