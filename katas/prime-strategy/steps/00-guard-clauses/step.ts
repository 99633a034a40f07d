import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Check primality with guard clauses",
  reason: "The given code. It is correct and short, and at work you would leave it alone.",
} satisfies KataStep;
