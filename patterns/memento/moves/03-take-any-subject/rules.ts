import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Restorable` is exported.",
    why: "It tells the author of a plug-in what the history needs.",
    evidence: [{ exports: "Restorable" }],
  },
] satisfies Rule[];
