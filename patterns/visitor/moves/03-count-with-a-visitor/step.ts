import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Count words with a visitor",
  reason: "One of our own jobs proves that `accept` is enough for real work.",
  refactoring: "Move Function",
  hints: [
    "Each old method becomes the visitor's method for that kind of node.",
    "Return each count, and store none, so that the visitor can be used again.",
    "`visitSection({ title, children }) { return children.reduce((sum, child) => sum + child.accept(this), countWords(title)); }`",
  ],
} satisfies Move;
