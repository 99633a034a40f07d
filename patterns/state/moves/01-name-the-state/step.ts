import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what a state is",
  reason:
    "The rules are about to be grouped by status, and cancelled is the simplest group: it allows nothing.",
  hints: [
    "How many arrows leave the cancelled box?",
    "The methods are optional, so `cancelled` needs only two properties.",
    '`export const cancelled: State = { status: "cancelled", hasAccess: false };`, and in the type: `pay?(): State;`',
  ],
} satisfies Move;
