import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Split signing up from HTTP",
  reason: "The operation returns what happened, and the handler picks the status.",
  refactoring: "Split Phase",
  hints: [
    "After the checks, which lines do not mention `Response`?",
    'Move those lines, and return the user or the reason `"taken"`. Do not catch what `saveUser` throws.',
    "`const result = await signUp(deps, fields.data);`. Then answer 201, or look the status up in `{ invalid: 422, taken: 409 }`.",
  ],
} satisfies Move;
