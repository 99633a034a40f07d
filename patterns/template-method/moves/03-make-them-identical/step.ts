import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the two routines identical",
  reason: "The last difference becomes a step, which one importer leaves empty.",
  refactoring: "Extract Function",
  hints: [
    "How can both methods have the same line, when only one of them capitalises?",
    "Both call `tidy` on each row before `validate`. One `tidy` does nothing.",
    "`const levels = rows.map((row) => this.tidy(row)).map(validate);`",
  ],
} satisfies Move;
