import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give the name a function",
  reason: "Every field is now read in the same way, and the flag only chooses between functions.",
  refactoring: "Extract Function",
  hints: [
    "How do the two screens' rules for a name differ?",
    "Only the longest length differs, so one function can make both.",
    "`nameUpTo(longest)` returns a function like `hexColour`. The designer uses `nameUpTo(20)`, and a rename uses `nameUpTo(Infinity)`.",
  ],
} satisfies Move;
