import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name its type",
  reason: "A caller can read what a wording has to do.",
  refactoring: "Extract Interface",
  hints: [
    "What does the new function take, and what does it return?",
    "Write that as a function type, and export it.",
    "`export type Wording = (name: string) => string;`",
  ],
} satisfies Move;
