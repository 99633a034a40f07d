import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the fields private",
  reason: "The drawing copies one object whole, so there is no list of fields to forget.",
  refactoring: "Encapsulate Variable",
  hints: [
    "If the drawing gained a field today, how many places would have to name it?",
    "Keep one `#contents` object. `structuredClone` copies it, however deep it is.",
    "`save() { return structuredClone(this.#contents); }`, and `get background() { return this.#contents.background; }`.",
  ],
} satisfies Move;
