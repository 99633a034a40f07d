import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the model",
  reason: "The to-dos can be changed without typing.",
  refactoring: "Encapsulate Collection",
  hints: [
    "The phone needs the three changes, and none of the parsing.",
    "Keep the to-dos private. Until the list can draw its views, give it a getter for `handle` to read.",
    "`createApp` has `const list = new TodoList();` and returns `{ list, handle }`. `handle` ends with `terminal.render(list.todos)`.",
  ],
} satisfies Move;
