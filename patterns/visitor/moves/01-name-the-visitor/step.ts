import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what a visitor is",
  reason: "A job gets a type of its own, with one method for each kind of node.",
  hints: [
    "`toHtml` gives a string and `wordCount` a number. What else differs between the two jobs?",
    "Declare a generic interface with three methods, and export it from `src/index.ts`.",
    "`export interface Visitor<Result> { visitSection(section: Section): Result; … }`",
  ],
} satisfies Move;
