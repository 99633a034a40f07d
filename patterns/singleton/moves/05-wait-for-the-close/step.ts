import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Wait for a close that has begun",
  reason: "There is one connection at a time, even while the old one is closing.",
  hints: [
    "You solved this for opening. What did you keep, so that a second caller could wait?",
    "Keep the promise of the close in a second field. Both closing and opening await it.",
    "`if (current) Printer.#closing = current.then(...);`, then `await Printer.#closing;` there and at the top of `#open`.",
  ],
} satisfies Move;
