import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Declare the factory method",
  reason: "A subclass can now decide which account is made, which a switch could not allow.",
  hints: [
    "A subclass will answer one question: which account?",
    "The method is like the function with the switch, but it needs no `type`. The subclass is the type.",
    "`export abstract class Onboarding { abstract createAccount(email: string): Account; }`",
  ],
} satisfies Move;
