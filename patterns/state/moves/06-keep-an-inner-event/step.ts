import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Do not overwrite an inner event",
  reason:
    "Another team's code runs in the middle of an event, and can no longer undo a cancellation.",
  finished: ["src/subscription.ts"],
  hints: [
    "Follow `pause` when the offer calls `subscription.cancel()`. Which assignment comes last?",
    "Note the state before you ask it, and compare afterwards.",
    "`const from = this.#state; const next = ask(from); if (this.#state !== from) throw new Error(…);`",
  ],
} satisfies Move;
