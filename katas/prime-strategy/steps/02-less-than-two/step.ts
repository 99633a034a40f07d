import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Extract LessThanTwo",
  reason: "The simplest guard goes first, and sets the shape that the others will follow.",
  hints: [
    "The condition `n < 2` is all that the class needs to know.",
    "Write the class with one method that returns the condition, export it, and call it from the guard.",
    "`export class LessThanTwo { check(n: number): boolean { return n < 2; } }`, and the guard is `if (new LessThanTwo().check(n)) return false;`.",
  ],
} satisfies KataStep;
