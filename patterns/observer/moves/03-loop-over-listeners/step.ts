import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Loop over a list of listeners",
  reason: "One loop and one `try` serve any number of listeners.",
  finished: ["src/tell.ts"],
  hints: [
    "The two blocks are now the same, apart from the function that they call.",
    "Fill the list in the constructor. The `try` goes inside the loop, or in a function that the loop calls.",
    "`for (const listener of this.#listeners) { try { listener(order); } catch (error) { this.#reportError(error); } }`",
  ],
} satisfies Move;
