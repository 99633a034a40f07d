import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Replace the classes with plain functions",
  reason:
    "A class with one method and no state is a longer way to write a function. The pattern is all still there.",
  hints: [
    "None of the five classes has a field. What does `new` give you?",
    "Change `Strategy` from an interface to a function type, and follow the type errors.",
    "`export type Strategy = (n: number) => boolean;`, then `export const lessThanTwo: Strategy = (n) => n < 2;` and so on. The context calls `strategies.some((notPrime) => notPrime(n))`.",
  ],
} satisfies KataStep;
