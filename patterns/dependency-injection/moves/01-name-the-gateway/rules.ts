import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Gateway` is exported.",
    why: "It tells the caf\u00e9 what its card reader must do.",
    evidence: [{ exports: "Gateway" }],
  },
] satisfies Rule[];
