import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The class `Alert` is exported.",
    why: "A new kind of alert starts from it, and so works with every channel.",
    evidence: [{ exports: "Alert" }],
  },
] satisfies Rule[];
