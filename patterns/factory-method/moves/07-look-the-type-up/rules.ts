import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "No branch tests for the name of a type.",
    why: "The core must not mention auditors, so it cannot have a case for them.",
    evidence: [
      { written: /(==|case) "(admin|member|guest)"/, what: "a test for a type's name", atMost: 0 },
    ],
  },
] satisfies Rule[];
