import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Draw one view at a time",
  reason: "A view may change the list, and still ends on the newest to-dos.",
  hints: [
    "What should a change do when the views are already being drawn?",
    "Add the views to a queue. Only the call that found the queue empty works through it.",
    "`for (const view of this.#toDraw)` also visits what is pushed during the loop. If the queue grew while a view drew, add one to that view's count in a local `Map`, unless the list has not changed since you last did.",
  ],
} satisfies Move;
