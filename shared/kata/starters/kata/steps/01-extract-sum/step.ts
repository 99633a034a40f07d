import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Extract sum",
  reason: "Adding up is useful by itself.",
  hints: [
    "Which lines have nothing to do with dividing?",
    "Move the loop into a function of its own.",
    "`average` becomes `sum(numbers) / numbers.length`.",
  ],
} satisfies KataStep;
