import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `EmailFactory` is exported.",
    why: "It tells another team which parts a new format needs.",
    evidence: [{ exports: "EmailFactory" }],
  },
] satisfies Rule[];
