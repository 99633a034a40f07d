import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`Publication` does not check the types in a request.",
    why: "Reading JSON is the routes' job, and a time will soon need reading too.",
    evidence: [
      { written: /typeof by/, what: "a check on the type of `by`", in: "Publication", atMost: 0 },
    ],
  },
] satisfies Rule[];
