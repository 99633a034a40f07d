import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: 'Make every guard mean "not prime"',
  reason: "Guards can be put in a list and swapped only when they all answer the same question.",
  tidy: true,
  hints: [
    "Only one guard returns `true`. Which later guard is it protecting 2 from?",
    "Delete the guard for 2, watch a test fail, and then add that one exception to the guard for even numbers.",
    "The even guard becomes `if (n > 2 && n % 2 === 0) return false;`. 2 then passes every guard and reaches `return true`.",
  ],
  traps: [
    {
      title: "The special case is deleted, not moved",
      problem: "Without its own guard, 2 is ruled out as just another even number.",
      caughtBy: "2 is prime, though it is even",
      edits: [{ file: "index.ts", find: "n > 2 && ", replace: "" }],
    },
  ],
} satisfies KataStep;
