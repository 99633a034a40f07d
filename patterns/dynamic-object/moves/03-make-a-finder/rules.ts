import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The three finders are gone.",
    why: "Those three fields would not get the next change to finding.",
    evidence: [{ written: /findBy(Id|Name|Email)\b/, what: "a finder for one field", atMost: 0 }],
  },
] satisfies Rule[];
