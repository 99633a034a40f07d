import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write trial and active",
  reason: "A status with no data of its own is one plain object.",
  hints: [
    "Take one status, and read what each of the three old methods does in it.",
    "Both are plain objects like `cancelled`, with a method for each arrow.",
    '`export const trial: State = { status: "trial", hasAccess: true, pay: () => active, failPayment: () => cancelled, cancel: () => cancelled };`',
  ],
} satisfies Move;
