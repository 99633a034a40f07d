import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Parts` is exported.",
    why: "It is what a builder will hold between its steps.",
    evidence: [{ exports: "Parts" }],
  },
] satisfies Rule[];
