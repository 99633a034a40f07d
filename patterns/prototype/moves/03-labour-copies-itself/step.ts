import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let labour copy itself",
  reason: "Both branches now say the same thing.",
  refactoring: "Move Function",
  passes: [
    "copies a kind of line that it has never seen, private fields and all",
    "gives each customer a line of their own",
    "asks our own lines for their copy, like any other",
    "lets a bundle clone the product and labour lines inside it",
  ],
  hints: [
    "The office edits the hours of a visit on the copy. What must not be shared?",
    "Move both statements of the second branch into the method.",
    "`new LabourLine(this.description, this.hourlyCents, this.visits.map(({ task, hours }) => ({ task, hours })))`",
  ],
} satisfies Move;
