import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give the colour a function",
  reason: "Tidying and checking the colour no longer depends on the rest of `update`.",
  refactoring: "Extract Function",
  hints: [
    "Which lines of `update` are about the colour?",
    'Give the function the type `(text: string) => { value: T } | { error: string }`. `update` tells the two answers apart with `"error" in answer`.',
    '`const colour = designer ? hexColour(input.get("colour") ?? "") : undefined;`. Its answer goes to `errors` or to `changes`.',
  ],
} satisfies Move;
