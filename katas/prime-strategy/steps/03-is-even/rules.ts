import type { Call, Rule } from "@pattern-katas/lesson";

const isPrime: Call = { label: "`isPrime`", run: (code) => code.isPrime(8) };
const check: Call = {
  label: "`IsEven.check`",
  run: (code, { watch }) => watch(new code.IsEven()).check(8),
};

export default [
  {
    name: "`isPrime` asks `IsEven`.",
    why: "The class works, so now call it in place of the guard for even numbers.",
    evidence: [{ call: isPrime, runs: check }],
  },
  {
    name: "The old test for even numbers is gone from `isPrime`.",
    why: "With the whole condition in `IsEven`, there is one place to read it and one to change it.",
    evidence: [
      { written: /% 2\b|\w & 1\b/, what: "its own test for even numbers", in: isPrime, atMost: 0 },
      { leftOver: false },
    ],
  },
] satisfies Rule[];
