import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The refusal to save is written once.",
    why: "Tags need the check too, and must not paste it.",
    evidence: [{ written: /Cannot save/, what: "the refusal to save", atMost: 1 }],
  },
] satisfies Rule[];
