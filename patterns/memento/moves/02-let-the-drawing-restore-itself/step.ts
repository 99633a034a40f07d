import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the drawing restore itself",
  reason: "The history keeps snapshots, and no longer looks inside them.",
  refactoring: "Move Function",
  passes: ["restores a snapshot, whatever was edited after it was saved"],
  hints: [
    "Whose fields does `undo` name?",
    "The two assignments in `undo` become `restore`. What would a later `move` do to a snapshot that was not copied?",
    "`restore` has `this.shapes = structuredClone(snapshot.shapes);`, and `undo` ends with `this.drawing.restore(copy)`.",
  ],
} satisfies Move;
