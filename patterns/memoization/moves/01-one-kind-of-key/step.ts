import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Build both keys the same way",
  reason: "Neither cache now depends on what its arguments mean.",
  refactoring: "Extract Function",
  hints: [
    "Which of the two keys would work for the other function too?",
    "Extract the tax cache's key into a function that takes an array.",
    "`const key = keyOf([postcode, grams]);`",
  ],
} satisfies Move;
