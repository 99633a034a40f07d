import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the XML branch",
  reason: "Both branches become one call with the same arguments, which shows what a format is.",
  refactoring: "Extract Function",
  hints: [
    "Compare the two branches of `export`. Which lines know anything about XML?",
    "Move those lines into a function beside `toJson`, with the same two parameters.",
    "`toXml(report, totalCents)` returns the `<report>` string, and the branch becomes `return { name, body: toXml(report, totalCents) };`.",
  ],
} satisfies Move;
