import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Read the body before the model sees it",
  reason: "`create` takes typed values, as a script would pass them.",
  refactoring: "Change Function Declaration",
  hints: [
    "Which half of the check on `by` could a typed script never fail?",
    "Move the `typeof` test to the function that reads the body, and let that return `{ by: string }`.",
    '`readPublication(c)` throws the same 422 if `typeof by !== "string"`. `create` keeps `!VISIBLE.test(by)`.',
  ],
} satisfies Move;
