import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`OrderProcessor` does not build a gateway.",
    why: "A training till would spend real credit.",
    evidence: [
      {
        written: /new CreditGateway\b/,
        what: "`new CreditGateway`",
        under: "OrderProcessor",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
