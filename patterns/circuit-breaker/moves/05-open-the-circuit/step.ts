import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Open the circuit after five failures",
  reason: "What one quote learns about the carrier now spares the next.",
  passes: [
    "stops calling after five failed attempts in a row, even in mid-quote",
    "counts a time-out as a failed attempt",
    "rejects at once, with no call, until the 30 seconds are up",
    "keeps calling one carrier while another's circuit is open",
  ],
  hints: [
    "The count must outlive one quote. Where can it be kept?",
    "Write a class or a closure with `run(call)`, and make it once in `createShipping`. It throws if the count has reached five, and otherwise counts a call that rejects.",
    "`retry(options, () => breaker.run(attempt))`, and `shouldRetry` is also false for a `CircuitOpenError`.",
  ],
} satisfies Move;
