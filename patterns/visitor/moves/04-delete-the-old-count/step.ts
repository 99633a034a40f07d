import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Delete the old count",
  reason: "The rule for the translator's bill is now in one place.",
  refactoring: "Remove Dead Code",
  hints: [
    "Does anything still call a node's `wordCount`?",
    "Delete the method from `DocNode` first. The type checker then shows any caller that is left.",
    "Each class loses its `wordCount`, and only the visitor uses `countWords`.",
  ],
} satisfies Move;
