import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The fields of a style are listed once.",
    why: "Whatever a style gains next would have to be added in both places.",
    evidence: [
      { written: /[{,]sprite: ?(this\.#?)?draw\(/, what: "a style being built", atMost: 1 },
    ],
  },
] satisfies Rule[];
