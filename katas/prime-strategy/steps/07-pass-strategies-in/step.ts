import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Pass the strategies in",
  reason:
    "Four guards that differ in one word are a list, and whoever supplies the list chooses the algorithm.",
  hints: [
    "The four guards differ only in which object they ask. What if those objects were in an array?",
    "First replace the guards with `some` over a local array. Then wrap the function in another that takes the array.",
    "`createIsPrime(strategies)` returns `(n) => { …the RangeError…; return !strategies.some((s) => s.check(n)); }`, and `export const isPrime = createIsPrime([new LessThanTwo(), …])`.",
  ],
  traps: [
    {
      title: "Every strategy is asked",
      problem:
        "Collecting all the answers first gives the same results, but the costly search now runs for numbers that a cheap strategy had already ruled out.",
      caughtBy: "createIsPrime asks in order, and stops at the first that rules the number out",
      edits: [
        {
          file: "index.ts",
          find: ".some((strategy) => strategy.check(n))",
          replace: ".map((strategy) => strategy.check(n)).includes(true)",
        },
      ],
    },
  ],
} satisfies KataStep;
