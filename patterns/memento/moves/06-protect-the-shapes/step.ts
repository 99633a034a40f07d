import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Protect the list of shapes",
  reason: "Reading `shapes` is no longer a way to edit the drawing.",
  refactoring: "Encapsulate Collection",
  hints: [
    "What does `drawing.shapes[0].x = 99` change?",
    "Give out frozen copies. Keep the copy until the shapes change, so that a loop over `shapes` does not copy on every read.",
    "`this.#view ??= Object.freeze(this.#contents.shapes.map((shape) => Object.freeze({ ...shape })));`, and `add`, `move` and `restore` clear `#view`.",
  ],
} satisfies Move;
