import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Turn the nest into early returns",
  reason: "Each check becomes a paragraph that either answers or carries on.",
  refactoring: "Replace Nested Conditional with Guard Clauses",
  hints: [
    "Which `return` belongs to the outermost `if`?",
    "Reverse each condition, and return the refusal at once.",
    '`if (user === undefined) return { status: 401, body: "Sign in first." };`, and likewise for the quota and the body.',
  ],
} satisfies Move;
