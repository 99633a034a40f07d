import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move the loop to a form",
  reason: "The back office can now build its own form, in its own code.",
  refactoring: "Extract Class",
  finished: ["src/label-form.ts"],
  passes: [
    "reprices an old label that the designer's rules would refuse",
    "edits a plain row, which has no method to do the form's work",
    "reports the caller's own errors by field, and saves nothing",
    "reads a field that was not sent as empty text, and accepts 0 and null as values",
    "assigns only the fields that the form lists",
    "fails when the fields are valid and the service refuses",
    "carries nothing over from one submission to the next",
  ],
  hints: [
    "How much of `Label` does `update` still use?",
    "The constructor keeps `fields` and nothing else. `changes` and `errors` stay local to `submit`.",
    "Replace `this` with `label` in the moved lines. `update` becomes `return new LabelForm(fields).submit(this, input, save);`.",
  ],
} satisfies Move;
