import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Loop over a list of listeners",
  reason: "One loop serves any number of listeners.",
  hints: [
    "The two calls differ only in their listener.",
    "Fill a list in the constructor. The desk then needs no field for the senders.",
    "`for (const listener of this.#listeners) tell(listener, order, this.#reportError);`",
  ],
} satisfies Move;
