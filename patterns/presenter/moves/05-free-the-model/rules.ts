import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`User` names no presenter, and none of their wording.",
    why: "Support's changes should never reach the class that guards sign-in.",
    evidence: [
      { written: /Presenter|displayName|memberSince/, what: "display code", in: "User", atMost: 0 },
    ],
  },
] satisfies Rule[];
