import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Entry` is exported.",
    why: "It tells another team what their kind of entry must answer.",
    evidence: [{ exports: "Entry" }],
  },
] satisfies Rule[];
