import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`createApp` does not read commands itself.",
    why: "A second kind of input should be a second controller, not a longer `createApp`.",
    evidence: [
      { written: /Try: add/, what: "the reading of commands", in: "createApp", atMost: 0 },
    ],
  },
] satisfies Rule[];
