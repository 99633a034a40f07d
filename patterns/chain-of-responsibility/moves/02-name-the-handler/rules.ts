import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Handler` is exported.",
    why: "Other teams will write checks of their own.",
    evidence: [{ exports: "Handler" }],
  },
] satisfies Rule[];
