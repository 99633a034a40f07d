import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Require the supplier",
  reason: "A portal that forgets who is signed in gets an error, and not a wrong list.",
  hints: [
    "The type says that `supplierId` is there. What happens when a request leaves it out?",
    "Check it where its condition is made, as you check `maxCents`.",
    '`if (!Number.isSafeInteger(supplierId)) throw new RangeError("supplierId must be a whole number.");`',
  ],
} satisfies Move;
