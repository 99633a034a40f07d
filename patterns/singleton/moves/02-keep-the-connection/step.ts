import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Keep the connection",
  reason: "The first label opens it, and every later label gets the same promise.",
  refactoring: "Change Value to Reference",
  passes: [
    "shares one connection between address labels and return labels",
    "does not read the config again while the connection is open",
    "opens the connection for the first label, not on import",
    "opens one connection when the first labels arrive together",
  ],
  hints: [
    "What would a second label find while the first is still connecting?",
    "Keep the promise, and not the connection, in a private static field or a variable of the module. Store it before anything is awaited.",
    "`static instance() { return (Printer.#instance ??= Printer.#open()); }`, and delete both `try` statements with their `finally`.",
  ],
} satisfies Move;
