import type { Call, Rule } from "@pattern-katas/lesson";

const isPrime: Call = { label: "`isPrime`", run: (code) => code.isPrime(15) };
const check: Call = {
  label: "`HasDivisor.check`",
  run: (code, { watch }) => watch(new code.HasDivisor()).check(15),
};

export default [
  {
    name: "`isPrime` asks `HasDivisor`.",
    why: "The class works, so now call it in place of the loop.",
    evidence: [{ call: isPrime, runs: check }],
  },
  {
    name: "No arithmetic is left in `isPrime`.",
    why: "When `isPrime` only asks the four classes, any of them can be swapped for another.",
    evidence: [
      {
        written: /%(?! 1\b)|Math\.sqrt|\w < 2\b(?! \*)/,
        what: "arithmetic of its own",
        in: isPrime,
        atMost: 0,
      },
      { leftOver: false },
    ],
  },
] satisfies Rule[];
