import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Approve proposals with flags and callbacks",
  reason: "The given code. It works, and each new rule has added a flag, a callback or an `if`.",
} satisfies KataStep;
