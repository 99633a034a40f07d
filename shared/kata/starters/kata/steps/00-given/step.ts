import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Average a list",
  reason: "The given code.",
} satisfies KataStep;
