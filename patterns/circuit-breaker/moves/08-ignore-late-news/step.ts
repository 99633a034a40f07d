import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Ignore late results",
  reason: "A slow call from before the outage says nothing about the carrier now.",
  hints: [
    "When a call ends, how can the breaker tell that the state has changed since it began?",
    "Remember the state, or a counter of state changes, when the call begins. Compare when it ends.",
    "`const began = this.#admit();`, and recording starts with `if (began !== this.#circuit) return;`.",
  ],
} satisfies Move;
