import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `OrderListener` is exported.",
    why: "It is all that another team has to go on.",
    evidence: [{ exports: "OrderListener" }],
  },
] satisfies Rule[];
