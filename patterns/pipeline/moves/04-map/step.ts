import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the formatting a step",
  reason: "The loop is gone, and only the last line builds an array.",
  refactoring: "Replace Loop with Pipeline",
  hints: [
    "It has the same shape as `filter`, but its items may come out as another type.",
    "Give it two type parameters, and `yield change(item)`.",
    "`errorReport` ends with `[...rows(errors(parseLines(lines)))]`, where `rows` is `map(({ time, message }: Entry) => …)`.",
  ],
} satisfies Move;
