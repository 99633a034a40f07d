import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write down the call that the shop wants",
  reason: "The target interface uses the shop's words, and none from a vendor.",
  refactoring: "Extract Interface",
  finished: ["src/gateway.ts"],
  hints: [
    "Which facts does `pay` need from a payment to write its receipt?",
    "Declare a union with a `status` field, and an interface whose method returns a promise of it.",
    "`export interface Gateway { charge(cardToken: string, cents: number): Promise<Charge>; }`",
  ],
} satisfies Move;
