import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The six methods are gone.",
    why: "Those three fields would not get the next change to finding.",
    evidence: [
      { written: /(findBy|pluck)(Id|Name|Email)\b/, what: "a method for one field", atMost: 0 },
    ],
  },
] satisfies Rule[];
