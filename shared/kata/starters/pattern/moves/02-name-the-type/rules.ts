import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The type `Wording` is exported.",
    why: "It is all that a translator has to go on.",
    evidence: [{ exports: "Wording" }],
  },
] satisfies Rule[];
