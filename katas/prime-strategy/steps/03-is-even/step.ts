import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Extract IsEven",
  reason: "A second class with the same method shows the interface that the first only hinted at.",
  hints: [
    "This is the same move as in the step before. Move the whole condition.",
    '`IsEven` answers "does being even rule this out?", so the exception for 2 belongs inside it.',
    "`check` returns `n > 2 && n % 2 === 0`. Declare `interface Strategy { check(n: number): boolean }` and let both classes implement it.",
  ],
} satisfies KataStep;
