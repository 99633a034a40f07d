import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Directory` is exported.",
    why: "No type checker can see the methods that a proxy makes.",
    evidence: [{ exports: "Directory" }],
  },
] satisfies Rule[];
