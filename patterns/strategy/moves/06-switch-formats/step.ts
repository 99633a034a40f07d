import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Switch formats",
  reason: "The change request is now one method of one line.",
  hints: [
    "Which field decides what `export` writes?",
    "Add a method that assigns to that field, which can then no longer be `readonly`.",
    "`setFormat(format: Format): void { this.#format = format; }`",
  ],
} satisfies Move;
