import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add Markdown",
  reason: "A new format is one new factory, and no edit to the layout.",
  finished: ["src/index.ts"],
  passes: [
    "writes every part of a Markdown digest in Markdown",
    "lets a caller's factory borrow Markdown's parts, and change one",
  ],
  hints: [
    "Which existing factory is closest?",
    "Write a third `EmailFactory`. The type checker lists the members that it still lacks.",
    'The list renders as ``links.map((link) => `- ${link.render()}`).join("\\n")``.',
  ],
} satisfies Move;
