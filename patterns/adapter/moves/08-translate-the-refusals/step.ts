import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Translate Larkpay's refusals",
  reason: "An adapter translates what errors mean, as well as names and units.",
  hints: [
    "A time-out is an error too. Was the card declined?",
    "Catch around `createPayment`, return a status for the two codes that you know, and rethrow the rest.",
    '`const code = error instanceof Error && "code" in error ? error.code : undefined;`, then two `if`s and `throw error;`.',
  ],
} satisfies Move;
