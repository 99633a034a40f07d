import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Limit the nesting",
  reason: "Parsing, matching and printing all recurse, and one limit protects all three.",
  passes: [
    "accepts a rule nested exactly 100 deep",
    "refuses the 101st level of nesting instead of overflowing the stack",
    "does not count brackets side by side as nesting",
  ],
  finished: ["src/parser.ts"],
  hints: [
    "Which two places in the parser call back up the grammar?",
    "Pass a `depth` to each parsing function, and add one in those two places.",
    'Before you take a `not` or a `(`: `if (depth === maxDepth) throw tokens.error("nested too deep");`',
  ],
} satisfies Move;
