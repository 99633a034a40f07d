import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Split text into words",
  reason: "Tokens keep white space out of the grammar, and remember where each word began.",
  passes: ["reads a word as the user's trait of that name"],
  hints: [
    "The parser will need two things: to look at the next token, and to step over it.",
    "`text.matchAll(/[()]|[^\\s()]+/g)` gives every token with its `index`.",
    "Give a `Tokens` class `peek()` and `take(token)`. Then `const trait = traits.find((word) => tokens.take(word));` and `return new Is(trait)`.",
  ],
} satisfies Move;
