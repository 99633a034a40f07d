import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give each type a creator",
  reason: "The switch now chooses who will create, and creates nothing itself.",
  refactoring: "Replace Conditional with Polymorphism",
  hints: [
    "Each case of the switch is the body of one `createAccount`.",
    "Write the three subclasses, then take the address away from the function with the switch.",
    "`const account = onboardingFor(type).createAccount(email);`",
  ],
} satisfies Move;
