import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: 'The code tests for `"member"` and for `"guest"` once at most.',
    why: "Each further switch is another place that a new type must edit.",
    evidence: [
      { written: /(==|case) "member"/, what: 'a test for "member"', atMost: 1 },
      { written: /(==|case) "guest"/, what: 'a test for "guest"', atMost: 1 },
    ],
  },
] satisfies Rule[];
