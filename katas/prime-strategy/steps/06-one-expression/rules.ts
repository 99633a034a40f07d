import type { Call, Rule } from "@pattern-katas/lesson";

const isPrime: Call = { label: "`isPrime`", run: (code) => code.isPrime(15) };
const check: Call = {
  label: "`HasDivisor.check`",
  run: (code, { watch }) => watch(new code.HasDivisor()).check(97),
};

const loop = /\b(for|while) \((?!.*\byield\b)/;
const array = /Array\.from \(|\[\.\.\.[\w.#]+ \(|\.(push|fill|toArray) \(/;

export default [
  {
    name: "`HasDivisor.check` has no loop of its own, though a helper may have one.",
    why: "With the counting in a helper, `check` can say what it looks for in one expression.",
    evidence: [{ written: loop, what: "a loop", in: check, atMost: 0 }],
  },
  {
    name: "The numbers to try are not stored in an array.",
    why: "For the largest safe integers it would hold 47 million numbers. Count them one at a time.",
    evidence: [{ written: array, what: "an array of numbers to try", under: check, atMost: 0 }],
  },
  {
    name: "`isPrime` uses the new search, and the old one is gone.",
    why: "With one search, there is only one place where the range can be wrong.",
    evidence: [{ call: isPrime, runs: check }, { leftOver: false }],
  },
] satisfies Rule[];
