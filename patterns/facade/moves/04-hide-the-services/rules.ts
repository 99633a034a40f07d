import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "Each channel is written once.",
    why: "The shop would keep an old copy that still sees the services.",
    evidence: [
      { written: /\/thanks\//, what: "the web's answer", atMost: 1 },
      { written: /That comes to/, what: "the phone's answer", atMost: 1 },
    ],
  },
] satisfies Rule[];
