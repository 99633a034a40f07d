import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Refuse a second call of next",
  reason: "A careless handler can no longer run the action twice.",
  hints: [
    "Two requests can be in one handler at once. Where can a flag live that belongs to only one of them?",
    "Declare the flag in the function that calls the handler, and check it in the `next` that you pass.",
    "`let passedOn = false;`, and `next` is `async (forwarded) => { if (passedOn) throw new Error(…); passedOn = true; return this.#successor.send(forwarded); }`.",
  ],
} satisfies Move;
