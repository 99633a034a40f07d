import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`OutageAlert` has no subclasses.",
    why: "Each new channel would need another.",
    evidence: [
      { written: /extends OutageAlert\b/, what: "a subclass of `OutageAlert`", atMost: 0 },
    ],
  },
] satisfies Rule[];
