import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Change one side alone",
  reason: "A better rule for texts reaches every kind of alert, and edits none of them.",
  hints: [
    "Only one class knows that a text has a limit.",
    "Add lines while they still fit together with the count. Always show the first, cut short if need be.",
    "Start with `shown = 1`, and add 1 while the text for one more line, with its count, has at most 160 characters. Return the shortened text for `shown` lines, and then the count.",
  ],
} satisfies Move;
