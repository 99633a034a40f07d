import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: 'The code tests for `"admin"` once at most.',
    why: "Two tests on one name must be kept in step by hand.",
    evidence: [{ written: /(==|case) "admin"/, what: 'a test for "admin"', atMost: 1 }],
  },
] satisfies Rule[];
