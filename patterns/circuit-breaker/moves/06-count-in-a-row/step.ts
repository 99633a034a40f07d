import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Count only failures in a row",
  reason: "A few faults in a week of good calls no longer add up.",
  passes: ["starts counting again after a success", "takes a refused parcel as a sign of life"],
  hints: [
    "A refused parcel rejects too. What does it say about the carrier's health?",
    "Set the count to 0 after an answer. Pass the breaker a function that tells a failure from an answer, so that it need not know about parcels.",
    "`this.#failures = failed ? this.#failures + 1 : 0;`, where `failed` is false for a result and `isFailure(error)` for an error.",
  ],
} satisfies Move;
