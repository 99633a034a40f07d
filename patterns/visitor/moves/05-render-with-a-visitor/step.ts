import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Render with a visitor",
  reason: "Every line that must escape text is now in one file.",
  refactoring: "Move Function",
  hints: [
    "A section's children are one level deeper, and the section after it is not.",
    "Pass the children a new visitor. Then there is no level to put back afterwards.",
    '`const inner = new HtmlRenderer(this.#level + 1);`, then `children.map((child) => child.accept(inner)).join("")`.',
  ],
} satisfies Move;
