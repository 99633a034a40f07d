import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Translate Tillbox's reply",
  reason: "Reading a vendor's codes and wording a receipt become two jobs.",
  refactoring: "Split Phase",
  hints: [
    "Each `if` mixes a code of Tillbox's with a sentence of ours.",
    'The new function maps "51", "05" and "00" to a status, and reads the amount. `pay` maps a status to a receipt.',
    '`const charge = toCharge(reply);`, then `if (charge.status !== "paid") return { paid: false, message: MESSAGES[charge.status] };`.',
  ],
} satisfies Move;
