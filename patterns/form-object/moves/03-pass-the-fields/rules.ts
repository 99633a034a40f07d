import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`Label` does not know which screen is editing it, or which fields that screen has.",
    why: "The admin form would need a second flag, and there would be four combinations.",
    evidence: [
      { written: /\bdesigner\b/, what: "the `designer` flag", in: "Label", atMost: 0 },
      { written: /\.get\("(name|colour)"\)/, what: "a screen's field", in: "Label", atMost: 0 },
    ],
  },
] satisfies Rule[];
