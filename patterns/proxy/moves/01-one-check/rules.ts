import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The refusal is written once.",
    why: "The proxy will need the same check, and must not become a fourth copy.",
    evidence: [{ written: /may not use/, what: "the refusal", atMost: 1 }],
  },
] satisfies Rule[];
