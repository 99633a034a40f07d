import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give renaming its form",
  reason: "One screen no longer goes through the model to reach its form.",
  refactoring: "Inline Function",
  hints: [
    "What does `update` do with the fields that `submitRename` passes it?",
    "A form keeps nothing between submissions, so the screen can make its form once.",
    "`const renameForm = new LabelForm({ name: nameUpTo(Infinity) });`, and `submitRename` returns `renameForm.submit(label, input, save)`.",
  ],
} satisfies Move;
