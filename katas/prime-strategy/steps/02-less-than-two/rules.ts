import type { Call, Rule } from "@pattern-katas/lesson";

const isPrime: Call = { label: "`isPrime`", run: (code) => code.isPrime(-7) };
const check: Call = {
  label: "`LessThanTwo.check`",
  run: (code, { watch }) => watch(new code.LessThanTwo()).check(-7),
};

export default [
  {
    name: "`isPrime` asks `LessThanTwo`.",
    why: "The class works, so now let it do the job: call it in place of the guard for numbers below 2.",
    evidence: [{ call: isPrime, runs: check }],
  },
  {
    name: "The old `n < 2` is gone from `isPrime`.",
    why: "That is now the job of `LessThanTwo`, and a second copy could come to disagree with it.",
    evidence: [
      {
        written: /\w < 2\b(?! \*)|\w <= 1\b/,
        what: "its own test for numbers below 2",
        in: isPrime,
        atMost: 0,
      },
      { leftOver: false },
    ],
  },
] satisfies Rule[];
