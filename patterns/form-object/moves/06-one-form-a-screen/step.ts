import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give the designer its form",
  reason: "`Label` is only a model again, and does not know that forms exist.",
  refactoring: "Inline Function",
  hints: [
    "Who still calls `update`, and what could they call instead?",
    "The designer's form lists two fields, and its name has a limit.",
    "`const designForm = new LabelForm({ name: nameUpTo(20), colour: hexColour });`, and `submitDesign` returns `designForm.submit(label, input, save)`.",
  ],
} satisfies Move;
