import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Look the type up",
  reason: "A map can gain an entry while the program runs, and a switch cannot.",
  refactoring: "Substitute Algorithm",
  finished: ["src/index.ts"],
  hints: [
    "The switch only pairs three names with three objects.",
    "Make those pairs a private field of `Workspace`, and throw when `get` finds nothing.",
    '`readonly #types = new Map<string, Onboarding>([["admin", new AdminOnboarding()], ...]);`',
  ],
} satisfies Move;
