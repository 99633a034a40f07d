import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`sum` folds the list with `reduce`.",
    why: "Then no variable changes, and there is less to follow.",
    evidence: [{ written: /\.reduce\(/, what: "a call of `reduce`", under: "sum", atLeast: 1 }],
  },
] satisfies Rule[];
