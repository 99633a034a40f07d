import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`History` names no field of the drawing.",
    why: "A field that it names has to stay public.",
    evidence: [
      {
        written: /\b(background|shapes)\b/,
        what: "a field of the drawing",
        in: "History",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
