import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move the routine to the creator",
  reason:
    "The parent owns the steps, and leaves one of them to its subclasses. That is the pattern.",
  refactoring: "Form Template Method",
  finished: ["src/built-in.ts"],
  hints: [
    "What does the routine use that belongs to the workspace? Those are its parameters.",
    "Cut the body of `onboard` into a method `run`. `createAccount` can then be `protected`.",
    "`return onboardingFor(type).run(address, this.#accounts, this.#queueMail);`",
  ],
} satisfies Move;
