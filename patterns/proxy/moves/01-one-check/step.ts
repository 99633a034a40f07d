import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write the check once",
  reason: "The rules for roles are in one place, though each caller must still remember to ask.",
  refactoring: "Parameterize Function",
  hints: [
    "What differs between the three `if` statements?",
    "An owner may use any method, and a viewer only `balance`. The method's name also goes into the message.",
    '`const allowed = role === "owner" || (role === "viewer" && method === "balance");`. Ours is async and also takes the arguments, which a later move will record.',
  ],
} satisfies Move;
