import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Take a wording",
  reason: "The change request is now one parameter.",
  refactoring: "Parameterize Function",
  hints: [
    "`greet` always calls the same function.",
    "Let the caller pass that function, with English as the default.",
    "`greet(name, wording = english)` returns `wording(name.trim())`.",
  ],
} satisfies Move;
