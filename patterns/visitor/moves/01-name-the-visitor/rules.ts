import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Visitor` is exported.",
    why: "It is all that another team has to go on.",
    evidence: [{ exports: "Visitor" }],
  },
] satisfies Rule[];
