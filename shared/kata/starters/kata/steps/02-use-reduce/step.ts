import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Use reduce",
  reason: "One expression, and no variable that changes.",
  tidy: true,
  hints: [
    "Arrays have a method for folding a list into one value.",
    "Replace the loop with `reduce`.",
    "`numbers.reduce((total, n) => total + n, 0)`.",
  ],
  traps: [
    {
      title: "No starting value",
      problem: "`reduce` throws on an empty list.",
      caughtBy: "sums an empty list to zero",
      edits: [{ file: "index.ts", find: ", 0)", replace: ")" }],
    },
  ],
} satisfies KataStep;
