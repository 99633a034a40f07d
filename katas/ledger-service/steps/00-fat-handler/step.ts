import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Record income and expenses in one handler",
  reason: "The given code. It works, and the only way to use it is to send it an HTTP request.",
} satisfies KataStep;
