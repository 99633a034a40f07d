import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Build the old query with the new steps",
  reason: "The old callers now use the builder, which proves that its steps are enough.",
  refactoring: "Replace Inline Code with Function Call",
  hints: [
    "Each argument of `selectQuery` has a step.",
    "Keep the builder in a variable, and call a step only when its argument was given.",
    "`let query = select(...columns).from(table);`, then `for (const condition of allOf) query = query.where(...condition);` and so on.",
  ],
} satisfies Move;
