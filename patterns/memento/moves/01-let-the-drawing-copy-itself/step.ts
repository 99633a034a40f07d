import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the drawing copy itself",
  reason: "The list of fields moves to the only class that should know it.",
  refactoring: "Move Function",
  hints: [
    "Whose fields does `record` name?",
    "The object that `record` builds is what `save` returns.",
    "`record() { this.#past.push(this.drawing.save()); }`",
  ],
} satisfies Move;
