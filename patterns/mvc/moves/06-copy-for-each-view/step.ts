import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give each view a copy",
  reason: "A view can only look, so every change still passes the rules.",
  passes: ["lets no view change the list, or what the next view sees"],
  hints: [
    "A new array still holds the same objects.",
    "Copy the to-dos as well as the array, once for each view. Freezing them also works.",
    "`view.render(structuredClone(todos))`",
  ],
} satisfies Move;
