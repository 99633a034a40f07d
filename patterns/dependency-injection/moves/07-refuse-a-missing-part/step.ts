import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Refuse a missing part",
  reason: "A mistake in the set-up fails at start-up, and not halfway through an order.",
  hints: [
    "When would a missing notifier be noticed today?",
    "Check each of the three in the constructor. A folder's name has none of them, so the same check refuses it.",
    'Loop over `["stock", "gateway", "notifier"] as const`, and throw a `TypeError` with the first name that has no value.',
  ],
} satisfies Move;
