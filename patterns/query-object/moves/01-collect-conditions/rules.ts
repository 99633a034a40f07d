import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "Each filter is a `Condition`, with no `AND` of its own.",
    why: "Another search can add to a list, but not to a string that is half built.",
    evidence: [
      { exports: "Condition" },
      {
        written: /AND (stock|cents|\$\{NAME_KEY)/,
        what: "a filter that starts with `AND`",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
