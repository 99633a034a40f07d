import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Gather the plain-text parts",
  reason: "All three functions now make the same choice between the same two objects.",
  refactoring: "Move Function",
  finished: ["src/text.ts"],
  hints: [
    "What is left in `heading`, `link` and `list` that is not a call to a factory?",
    "Write a second `EmailFactory` from those lines. `oneLine` goes with them.",
    "The last line of `heading` becomes `return textFactory.createHeading(text);`.",
  ],
} satisfies Move;
