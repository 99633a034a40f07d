import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The three file classes are exported.",
    why: "Whoever builds a processor will have to be able to build its parts.",
    evidence: [
      { exports: "FileStock" },
      { exports: "CreditGateway" },
      { exports: "OutboxNotifier" },
    ],
  },
] satisfies Rule[];
