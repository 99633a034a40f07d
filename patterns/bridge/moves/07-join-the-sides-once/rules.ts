import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "Each kind of alert is made in one place.",
    why: "With a list for each channel, a new kind still means an edit for every channel.",
    evidence: [
      { written: /new OutageAlert\(/, what: "a `new OutageAlert`", atMost: 1 },
      { written: /new DigestAlert\(/, what: "a `new DigestAlert`", atMost: 1 },
    ],
  },
] satisfies Rule[];
