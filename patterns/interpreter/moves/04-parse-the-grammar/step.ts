import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Parse the operators",
  reason: "One function for each line of the grammar, and their calls decide what binds tighter.",
  passes: [
    "combines any number of rules with and, or with or",
    "binds and tighter than or, whichever comes first",
    "applies not to the next word or bracket only",
    "works out brackets first, with any white space or none around them",
  ],
  hints: [
    "An `or` is a list of `and`s. What is an `and` a list of?",
    "Write three functions. The third reads a trait, or `not` and another operand, or a whole rule in brackets.",
    '`parseOr` starts a list with `parseAnd(tokens)`, then `while (tokens.take("or")) operands.push(parseAnd(tokens));`. With one operand, return that operand itself.',
  ],
} satisfies Move;
