import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the check a second mixin",
  reason: "A new model can take either layer, or both in either order.",
  passes: ["keeps the constructor and the save of a caller's own base class"],
  hints: [
    "What is left in the two `save` methods?",
    "Write the function like `Timestamped`, and copy the check into its `save`.",
    "`return class extends base { errors(): string[] { return []; } override save(db: Database) { \u2026 } };`",
  ],
} satisfies Move;
