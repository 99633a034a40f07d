import type { Call, Rule } from "@pattern-katas/lesson";

const isPrime: Call = { label: "`isPrime`", run: (code) => code.isPrime(97) };

/** An `if`, with brackets up to three deep, that returns anything but `false`. */
const otherAnswer = /\bif \((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\) \{? return\b(?! false\b)/;

export default [
  {
    name: "Every guard in `isPrime` returns `false`.",
    why: 'When all the guards mean "not prime", the next steps can treat them all alike.',
    evidence: [
      { written: otherAnswer, what: "a guard that can return `true`", in: isPrime, atMost: 0 },
    ],
  },
] satisfies Rule[];
