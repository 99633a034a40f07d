import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Extract HasDivisor",
  reason: "Behind the same method, a loop and a comparison look alike to isPrime.",
  hints: [
    "In `isPrime`, finding a divisor returns `false`. What does it return in a class called `HasDivisor`?",
    "Move `root` and the loop into `check`, and reverse both of its answers.",
    "Inside the loop, `if (n % divisor === 0) return true;`. After it, `return false;`. `isPrime` is left with four guards that differ only in a class name.",
  ],
} satisfies KataStep;
