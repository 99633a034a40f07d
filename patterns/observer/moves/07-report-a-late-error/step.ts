import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Report an error that comes later",
  reason: "A listener that rejects can no longer crash the shop.",
  finished: ["src/tell.ts"],
  hints: [
    "An `async` function does not throw. What does it return when it fails?",
    "A `try` sees a rejection only if it awaits the promise. `complete` itself must not wait.",
    "Make the function with the `try` an `async` one, and write `await listener(order)`. Call it without `await`.",
  ],
} satisfies Move;
