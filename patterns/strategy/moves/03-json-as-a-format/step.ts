import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make JSON a format",
  reason: "The first object to fit the interface is one of our own.",
  refactoring: "Move Function",
  hints: [
    "`toJson` already has the signature of `render`.",
    "Write an object, or an instance of a class, whose `render` calls `toJson`.",
    '`export const jsonFormat: Format = { extension: "json", render: toJson };`, and the JSON branch calls `jsonFormat.render(report, totalCents)`.',
  ],
} satisfies Move;
