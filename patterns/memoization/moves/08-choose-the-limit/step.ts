import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the caller choose the limit",
  reason: "Both caches get their limit from one parameter.",
  refactoring: "Change Function Declaration",
  hints: [
    "What would the cache do with a limit of `NaN`?",
    "Pass the new parameter to both calls of `memoize`. Check it when the function is wrapped, not when it is called.",
    "`if (!Number.isInteger(maxSize) || maxSize < 1) throw new RangeError(…);`",
  ],
} satisfies Move;
