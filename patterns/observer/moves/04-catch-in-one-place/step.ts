import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Catch errors in one place",
  reason: "The rule that one failure stops no other notice is written once.",
  refactoring: "Extract Function",
  hints: [
    "The two blocks are now the same, apart from the function that they call.",
    "Write a function that takes a listener and the order, and holds the `try`.",
    "`tell(listener, order, reportError)` is `try { listener(order); } catch (error) { reportError(error); }`.",
  ],
} satisfies Move;
