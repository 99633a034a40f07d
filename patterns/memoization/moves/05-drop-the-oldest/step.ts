import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Drop the least recently used answer",
  reason: "The limit is written once, for every memoized function.",
  passes: ["drops the least recently used answer when it is full"],
  finished: ["src/memoize.ts"],
  hints: [
    "A `Map` keeps its keys in the order they were added. How could that become the order of use?",
    "On every hit, delete the entry and set it again. The first key is then the least recently used.",
    "After a `set`, if `size > maxSize`, delete the first of `keys()`. We keep that in a class, `LruCache`.",
  ],
} satisfies Move;
