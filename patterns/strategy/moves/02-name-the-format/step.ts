import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what a format is",
  reason: "The signature that the two functions share gets a name that other teams can import.",
  refactoring: "Extract Interface",
  finished: ["src/report.ts"],
  hints: [
    "Two things differ between the branches: the end of the file name, and the body.",
    "Declare an interface with one property and one method, and export it from `src/index.ts`.",
    "`export interface Format { readonly extension: string; render(report: Report, totalCents: number): string; }`",
  ],
} satisfies Move;
