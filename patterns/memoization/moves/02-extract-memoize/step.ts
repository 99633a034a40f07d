import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract `memoize`",
  reason: "Look up, compute and store: none of the three knows about tax.",
  refactoring: "Extract Function",
  passes: [
    "runs any function once for the same arguments",
    "keeps the answers of two functions apart",
    "remembers 0, false, an empty string, null and undefined",
    "shares one computation between calls made while it is pending",
    "tries again after the function throws",
  ],
  hints: [
    "Which lines of `taxPercent` know anything about tax?",
    "Keep the `Map` in a closure, one for each call of `memoize`. Store `{ result }`, so that a miss differs from `undefined`.",
    "`function memoize<Args extends unknown[], Result>(fn: (...args: Args) => Result)`, used as `memoize(sources.taxPercent.bind(sources))`.",
  ],
} satisfies Move;
