import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Keep a limited number of answers",
  reason: "The limit is written once, for every memoized function.",
  finished: ["src/memoize.ts"],
  hints: [
    "A `Map` keeps its keys in the order they were added. Which key is the oldest?",
    "Check the size after you store an answer.",
    "After a `set`, if `size > maxSize`, delete the first of `keys()`. We keep that in a class, `LruCache`, which the next move completes.",
  ],
} satisfies Move;
