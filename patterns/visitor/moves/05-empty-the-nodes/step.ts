import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Delete the old methods",
  reason: "A node is now its content and `accept`, and knows of no job.",
  refactoring: "Remove Dead Code",
  hints: [
    "Which methods of a node do the two visitors call?",
    "Delete the two methods from `DocNode` first. The type checker then shows any caller that is left.",
    "`DocNode` keeps only `accept`, and each class keeps its constructor and `accept`.",
  ],
} satisfies Move;
