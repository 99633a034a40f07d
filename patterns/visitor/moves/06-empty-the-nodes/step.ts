import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Leave the nodes only `accept`",
  reason: "A node is now its content and `accept`, and knows of no job.",
  refactoring: "Remove Dead Code",
  hints: [
    "Which methods of a node do the two visitors call?",
    "Delete `toHtml` from `DocNode` first. The type checker then shows any caller that is left.",
    "`DocNode` keeps only `accept`, and each class keeps its constructor and `accept`.",
  ],
} satisfies Move;
