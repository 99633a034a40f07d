import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Name the failures",
  reason: "The rules say what went wrong, and one table says what that means in HTTP.",
  hints: [
    "`stop` takes a status. What should it take instead, so that the lines that call it could run anywhere?",
    "Add the three types in `src/failure-type.ts`. Write a `respond(c, result, status)` that sends a success with that status, and looks a failure's status up by its type.",
    "With `const STATUS: Record<FailureType, ContentfulStatusCode>`, a type with no status does not compile. A failure is `c.json({ error: result.error }, STATUS[result.error.type])`.",
  ],
} satisfies KataStep;
