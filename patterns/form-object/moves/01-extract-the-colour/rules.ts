import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`Label` does not hold the rule for a colour.",
    why: "The old labels have no colour, so this is a rule of one screen and not of every label.",
    evidence: [
      { written: /Enter a colour/, what: "the message for a colour", in: "Label", atMost: 0 },
    ],
  },
] satisfies Rule[];
