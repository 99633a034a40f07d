import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add locks",
  reason: "Only the drawing changes, and undo covers the new state with no edit.",
  hints: [
    "Where must the locks be, for `save` to copy them?",
    "Add a set of names to the drawing's private contents. `structuredClone` can copy a `Set`.",
    "`lock(name) { this.#contents.locked.add(this.#shape(name).name); }`, and `move` throws if the set has the name.",
  ],
} satisfies Move;
