import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Extract HasIntegerSquareRoot",
  reason: "This guard shared a variable with the loop. A strategy has to work from n alone.",
  hints: [
    "Two guards use `root`. What would `check` look like if you passed it in, and would it still match the others?",
    "Work the root out twice: once in the new class, and once for the loop that stays behind.",
    "In `check`: `const root = Math.floor(Math.sqrt(n)); return root * root === n;`. Leave a copy of the first line above the loop.",
  ],
  traps: [
    {
      title: "`Number.isInteger(Math.sqrt(n))`",
      problem:
        "It reads better, but above 2^52 the root of a square's neighbour rounds to a whole number too, so a prime there is ruled out.",
      caughtBy: "HasIntegerSquareRoot is not fooled when Math.sqrt rounds to a whole number",
      edits: [
        {
          file: "strategies.ts",
          find: "root * root === n",
          replace: "Number.isInteger(Math.sqrt(n))",
        },
      ],
    },
  ],
} satisfies KataStep;
