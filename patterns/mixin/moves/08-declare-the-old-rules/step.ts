import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Declare the old rules too",
  reason: "Each model is now its fields, its rules and its choice of layers.",
  refactoring: "Replace Inline Code with Function Call",
  hints: [
    "An `if` there says when a model is wrong, and `holds` says when it is right.",
    "Call `validates` after the class, or in a `static` block inside it.",
    '`static { this.validates("text is required", ({ text }) => text.trim() !== ""); }`',
  ],
} satisfies Move;
