import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Format` is exported.",
    why: "It is all that Finance will have to go on when they write CSV.",
    evidence: [{ exports: "Format" }],
  },
] satisfies Rule[];
