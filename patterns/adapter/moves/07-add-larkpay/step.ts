import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add Larkpay",
  reason: "A second provider is one new class.",
  finished: ["src/index.ts"],
  passes: ["asks Larkpay for cents, and reports what it took"],
  hints: [
    "Larkpay already uses cents and promises. What is left to translate?",
    "Only the names differ. Report the amount that Larkpay took, which may include a fee.",
    '`const { id, amount } = await this.#client.createPayment({ source: cardToken, amount: cents });`, then return `{ status: "paid", reference: id, chargedCents: amount }`.',
  ],
} satisfies Move;
