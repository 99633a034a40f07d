import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`Model` is exported, and the write is written once.",
    why: "Every stack of layers has to end in the same place.",
    evidence: [{ exports: "Model" }, { written: /\.write\(/, what: "the write", atMost: 1 }],
  },
] satisfies Rule[];
