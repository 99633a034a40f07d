import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the field a parameter",
  reason: "Each method now says nothing that its name does not.",
  refactoring: "Parameterize Function",
  hints: [
    "How do you read a field whose name is in a variable?",
    "Give each function a parameter of type `keyof Person`, and read `person[field]`.",
    '`findByEmail: (email: string) => find("email", email)`',
  ],
} satisfies Move;
