import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Gather the HTML parts",
  reason: "The three HTML branches now lie side by side, with the escaping that they share.",
  refactoring: "Move Function",
  finished: ["src/html.ts"],
  hints: [
    "The code is grouped by part. You are regrouping it by format.",
    "Each HTML branch becomes the body of one `create` method. `escapeHtml` goes with them.",
    'In `heading`: `if (format === "html") return htmlFactory.createHeading(text);`, and the same in the other two.',
  ],
} satisfies Move;
