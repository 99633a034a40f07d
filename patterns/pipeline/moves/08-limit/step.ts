import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Limit the report",
  reason: "The change to our own report is one more line in the list.",
  hints: [
    "Where in the list must the step go, to count errors and not lines?",
    "Put `take` anywhere after the filter. Either let it accept `Infinity`, or leave it out when there is no limit.",
    "`errorReport(lines: Iterable<string>, limit = Infinity)`, with `take(limit)` as the last step.",
  ],
} satisfies Move;
