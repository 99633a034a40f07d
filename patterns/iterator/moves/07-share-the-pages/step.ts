import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let nested loops share their pages",
  reason: "The duplicate finder fetches each page once, and the iterator needs no edit.",
  finished: ["src/index.ts"],
  hints: [
    "The iterator needs only something with `openCursor`. It does not have to be the real helpdesk.",
    "Wrap the helpdesk. The wrapper's cursors each have a position of their own in one shared list of pages, and it counts how many are open.",
    "`nextPage: () => (pages[position++] ??= cursor.nextPage())`. `close` counts down, and at zero it forgets the pages and closes the real cursor.",
  ],
} satisfies Move;
