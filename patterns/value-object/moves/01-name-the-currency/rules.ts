import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Currency` is exported.",
    why: "An amount is going to carry its currency, and other teams will read it.",
    evidence: [{ exports: "Currency" }],
  },
] satisfies Rule[];
