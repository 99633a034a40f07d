import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Store` is exported.",
    why: "A layer will both take this type and be one.",
    evidence: [{ exports: "Store" }],
  },
] satisfies Rule[];
