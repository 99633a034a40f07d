import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Share the styles",
  reason: "This is the only move that saves memory: 100,000 styles become 12.",
  refactoring: "Change Value to Reference",
  hints: [
    "Only the code that makes styles has to change.",
    "Keep each style that it makes, and look there first. Joining the two names with a separator is not safe, since a name may contain it.",
    "Keep a `Map` from each icon to a `Map` from colour to style. Draw and store only when the look is missing.",
  ],
} satisfies Move;
