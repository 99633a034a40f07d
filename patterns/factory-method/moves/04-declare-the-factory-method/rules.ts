import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The class `Onboarding` is exported.",
    why: "It is all that the author of a plug-in has to extend.",
    evidence: [{ exports: "Onboarding" }],
  },
] satisfies Rule[];
