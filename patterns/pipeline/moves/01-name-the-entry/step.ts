import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name what a line holds",
  reason: "Parsing and reporting now have a type to meet at, so they can be separated.",
  hints: [
    "Which values does the first half of the loop pass to the second half?",
    "They are the three groups of the regular expression, and all are text.",
    "`export interface Entry { readonly time: string; readonly level: string; readonly message: string }`",
  ],
} satisfies Move;
