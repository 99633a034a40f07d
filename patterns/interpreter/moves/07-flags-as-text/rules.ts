import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The flags are written in the new language.",
    why: "Product will start from these texts when they widen a roll-out.",
    evidence: [
      {
        written: /\b(staff|beta|paid|eu)\)* (and|or)\b[^"`]*["`]/,
        what: "the three flags as text",
        atLeast: 3,
      },
    ],
  },
] satisfies Rule[];
