import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Tell all arguments apart",
  reason:
    "JSON gives `null`, `undefined` and `NaN` one key, so a caller could get the wrong answer.",
  refactoring: "Substitute Algorithm",
  passes: ["tells apart arguments that only look alike as text", "compares objects by identity"],
  finished: ["src/key.ts"],
  hints: [
    "What does `JSON.stringify` make of `[null]`, `[undefined]` and `[NaN]`? Of two equal baskets?",
    "Describe each argument by its type and a label. A primitive's label is its text, and an object's is a number that you give it the first time you see it.",
    "`JSON.stringify(args.map((arg) => [typeof arg, labelOf(arg)]))`. Keep the objects' numbers in a `WeakMap`.",
  ],
} satisfies Move;
