import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "A member has no list of the others, and no loop.",
    why: "The room cannot apply a rule to messages that bypass it.",
    evidence: [
      {
        written: /(?<!this)\.#?peers\b|\.meet\(/,
        what: "members that are introduced to each other",
        atMost: 0,
      },
      { written: /new (Set|Map)\b|= \[\]/, what: "a list", in: "Member", atMost: 0 },
      {
        written: /\b(for|while) \(|\.(forEach|map|filter)\(/,
        what: "a loop",
        in: "Member",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
