import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`Label` does not hold the rules for a name or a colour.",
    why: "A rule that is inside the model applies to every screen, unless a flag turns it off.",
    evidence: [
      {
        written: /Enter a name|Use at most|Enter a colour/,
        what: "a field's message",
        in: "Label",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
