import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give each screen its form",
  reason: "`Label` is only a model again, and does not know that forms exist.",
  refactoring: "Inline Function",
  hints: [
    "Who calls `update`, and what could they call instead?",
    "A form keeps nothing between submissions, so each screen can make its form once.",
    "`const renameForm = new LabelForm({ name: nameUpTo(Infinity) });`, and `submitRename` returns `renameForm.submit(label, input, save)`.",
  ],
} satisfies Move;
