import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The types `Part` and `EmailFactory` are exported.",
    why: "It tells another team which parts a new format needs.",
    evidence: [{ exports: "Part" }, { exports: "EmailFactory" }],
  },
] satisfies Rule[];
