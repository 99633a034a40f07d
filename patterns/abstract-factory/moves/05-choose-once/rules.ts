import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The format is tested in one place at most.",
    why: "Each further test is a chance for one part to be in the wrong format.",
    evidence: [{ written: /(==|case) "html"/, what: 'a test for "html"', atMost: 1 }],
  },
] satisfies Rule[];
