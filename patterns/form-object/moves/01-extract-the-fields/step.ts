import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give each field a function",
  reason: "Tidying and checking one field no longer depends on the rest of `update`.",
  refactoring: "Extract Function",
  hints: [
    "Which lines of `update` are about the name, and which about the colour?",
    'Give both the type `(text: string) => { value: T } | { error: string }`. `update` tells the two answers apart with `"error" in answer`.',
    "`nameUpTo(longest)` returns such a function, so the designer uses `nameUpTo(20)` and a rename uses `nameUpTo(Infinity)`. `hexColour` is the other.",
  ],
} satisfies Move;
