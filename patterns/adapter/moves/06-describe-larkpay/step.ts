import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Describe Larkpay's client",
  reason: "The type checker now knows both sides that the next adapter must fit.",
  hints: [
    "`TillboxClient` does the same for the other vendor.",
    "Describe only the one method that the shop calls, and keep the vendor's names.",
    "`createPayment(request: { source: string; amount: number }): Promise<{ id: string; amount: number }>;`",
  ],
} satisfies Move;
