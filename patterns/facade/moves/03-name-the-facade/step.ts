import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give the sequence to `Orders`",
  reason: "A caller needs one object and one method, and never touches a service.",
  refactoring: "Combine Functions into Class",
  passes: [
    "places a whole order in one call",
    "leaves the caller of place nothing to undo when the stock runs out",
  ],
  finished: ["src/services.ts"],
  hints: [
    "Which argument is the same in every call?",
    "The constructor keeps `services` in a field, and the function becomes a method that reads it.",
    "Each channel calls `new Orders(services).place(…)` for now. Export `Orders` from `src/index.ts`.",
  ],
} satisfies Move;
