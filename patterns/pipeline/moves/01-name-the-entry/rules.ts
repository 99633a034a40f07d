import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Entry` is exported.",
    why: "Support and Security will write steps that take entries.",
    evidence: [{ exports: "Entry" }],
  },
] satisfies Rule[];
