import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Declare the factory method",
  reason: "A subclass can now decide which account is made, which a switch could not allow.",
  hints: [
    "The subclass answers one question: which account?",
    "Move the `new` from the admin's case into the subclass's `createAccount`, and call that from the case.",
    '`case "admin": return new AdminOnboarding().createAccount(email);`',
  ],
} satisfies Move;
