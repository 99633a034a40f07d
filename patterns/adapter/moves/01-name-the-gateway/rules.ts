import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Gateway` is exported.",
    why: "It is what every provider will be made to fit.",
    evidence: [{ exports: "Gateway" }],
  },
] satisfies Rule[];
