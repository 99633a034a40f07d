import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Split signing up from HTTP",
  reason: "The operation returns what happened, and the handler picks the status.",
  refactoring: "Split Phase",
  hints: [
    "Cross out every line that mentions `request`, `form` or `Response`. What is left?",
    "Move those lines, and return one of the three endings. Do not catch what `saveUser` throws.",
    "`const result = await signUp(deps, { email, name });`. Then answer 201, or look the status up in `{ invalid: 422, taken: 409 }`.",
  ],
} satisfies Move;
