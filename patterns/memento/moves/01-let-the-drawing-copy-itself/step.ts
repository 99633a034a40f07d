import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the drawing copy itself",
  reason: "The list of fields moves to the only class that should know it.",
  refactoring: "Move Function",
  passes: ["restores a snapshot, whatever was edited after it was saved"],
  hints: [
    "Whose fields do `record` and `undo` name?",
    "The object that `record` builds is what `save` returns. The two assignments in `undo` are `restore`.",
    "`record() { this.#past.push(this.drawing.save()); }`, and `restore` has `this.shapes = structuredClone(snapshot.shapes);`.",
  ],
} satisfies Move;
