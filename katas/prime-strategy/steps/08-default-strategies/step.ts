import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Move the default list beside the strategies",
  reason:
    "The file that holds isPrime names no strategy, so a new one cannot be a reason to edit it.",
  hints: [
    "Look at what the file with `isPrime` imports. Which of those names would change if you added a strategy?",
    "Give the array a name, move it to where the classes are, and import that one name.",
    "Below the classes: `export const defaultStrategies: readonly Strategy[] = [new LessThanTwo(), …];`. Then `isPrime` is `createIsPrime(defaultStrategies)`.",
  ],
} satisfies KataStep;
