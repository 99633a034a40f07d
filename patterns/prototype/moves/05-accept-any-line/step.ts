import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Accept any line",
  reason: "Nothing needs the list of kinds any more, so other teams can add their own.",
  refactoring: "Extract Interface",
  finished: ["src/lines.ts"],
  hints: [
    "What does an invoice still ask of a line?",
    "Those three members are the interface. `clone` returns another `Line`.",
    "`export interface Line { readonly description: string; totalCents(): number; clone(): Line; }`, and `template.lines.map((line) => line.clone())`.",
  ],
} satisfies Move;
