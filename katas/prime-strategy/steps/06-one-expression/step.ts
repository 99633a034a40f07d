import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Replace the loop's early return with one expression",
  reason: '"Some odd number up to the root divides n" is the rule, and the code says so.',
  tidy: true,
  hints: [
    "A loop that returns `true` at the first match, and `false` at the end, is what one method of arrays does.",
    "Separate which numbers to try from what to ask of each. Write a small range of odd numbers with a `some` method, so that nothing is stored.",
    "`oddNumbers(first, last)` returns `{ some(test) }`, which loops while `n <= last`. Then `check` is `oddNumbers(3, Math.floor(Math.sqrt(n))).some((divisor) => n % divisor === 0)`.",
  ],
  traps: [
    {
      title: "The range leaves out the root",
      problem:
        "Ranges usually leave out their last value. Then 15, 35 and 143 come out prime, while squares still pass because another strategy catches them.",
      caughtBy: "15 is not prime, though its smallest divisor is the floor of its root",
      edits: [{ file: "odd-numbers.ts", find: "n <= last", replace: "n < last" }],
    },
  ],
} satisfies KataStep;
