import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "`Publication` throws no `HTTPException`.",
    why: "A status means nothing to a script.",
    evidence: [
      { written: /HTTPException/, what: "an `HTTPException`", in: "Publication", atMost: 0 },
    ],
  },
] satisfies Rule[];
