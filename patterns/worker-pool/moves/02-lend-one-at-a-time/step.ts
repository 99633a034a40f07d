import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Lend each resizer to one photo at a time",
  reason: "The load now depends on the number of resizers, and not on the size of the upload.",
  refactoring: "Substitute Algorithm",
  passes: [
    "gives each resizer one photo at a time",
    "gives the next photo to whichever resizer is free, so a slow one holds up no other",
    "shares the resizers between albums, first come first served",
    "puts a resizer back to work after its photo fails",
  ],
  finished: ["src/queue.ts"],
  hints: [
    "Keep two lists in the pool: idle resizers, and photos that wait for one.",
    "To wait, make a promise and put its `resolve` in the queue. In a `finally`, pass the resizer to the first in the queue, or put it back. An array will do for the queue; ours stays fast when it is very long.",
    "`const worker = idle.shift() ?? (await new Promise((go) => queue.push(go)));`",
  ],
} satisfies Move;
