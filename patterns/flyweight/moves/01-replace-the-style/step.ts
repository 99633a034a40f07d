import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Replace a style instead of editing it",
  reason: "An object can be shared only when nobody writes to it.",
  refactoring: "Change Reference to Value",
  hints: [
    "If two markers held the same style, what would `recolour` do to the other marker?",
    "Assign to `this.style`, which can then no longer be `readonly`.",
    "`const { icon } = this.style; this.style = { icon, colour, sprite: this.#draw(icon, colour) };`",
  ],
} satisfies Move;
