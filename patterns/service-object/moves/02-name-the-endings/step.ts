import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name the three endings",
  reason: "What can happen is written down without a status, in words that a job can use.",
  hints: [
    "What would the job print for a row that it skipped?",
    "Write a union of two object types, which `ok` tells apart.",
    '`export type SignUpResult = { ok: true; user: User } | { ok: false; reason: "invalid" | "taken"; message: string };`',
  ],
} satisfies Move;
