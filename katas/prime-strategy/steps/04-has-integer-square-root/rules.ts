import type { Call, Rule } from "@pattern-katas/lesson";

// A prime reaches every guard, in whatever order they are.
const isPrime: Call = { label: "`isPrime`", run: (code) => code.isPrime(97) };
const check: Call = {
  label: "`HasIntegerSquareRoot.check`",
  run: (code, { watch }) => watch(new code.HasIntegerSquareRoot()).check(97),
};

export default [
  {
    name: "`isPrime` asks `HasIntegerSquareRoot`.",
    why: "The class works, so now call it in place of the guard for perfect squares.",
    evidence: [{ call: isPrime, runs: check }],
  },
  {
    name: "The old test for perfect squares is gone from `isPrime`.",
    why: "Only the loop needs `root` now. The test for a square belongs to `HasIntegerSquareRoot`.",
    evidence: [
      {
        written: /(\b(\w+) \* \2|\*\* 2) ===|=== ((\w+) \* \4|\w+ \*\* 2)\b/,
        what: "its own test for perfect squares",
        in: isPrime,
        atMost: 0,
      },
      { leftOver: false },
    ],
  },
] satisfies Rule[];
