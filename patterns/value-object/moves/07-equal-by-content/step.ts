import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make it equal by content",
  reason: "Any five euros are as good as any other five.",
  refactoring: "Change Reference to Value",
  passes: ["equals another with the same amount and currency, and no other"],
  hints: [
    "Are five euros equal to five pounds? Unlike “which is more?”, that has an answer.",
    "Compare both fields. Compare the currencies by their codes, since each `Money` may have its own object.",
    "`this.amount === other.amount && this.currency.code === other.currency.code`",
  ],
} satisfies Move;
