import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Drop the least recently used answer",
  reason: "A popular answer stays, however many rare ones arrive.",
  passes: ["drops the least recently used answer when it is full"],
  hints: [
    "A `Map` keeps its keys in the order they were added. How could that become the order of use?",
    "Setting a key that is already there does not move it.",
    "On every hit, delete the entry and set it again. The first key is then the least recently used.",
  ],
} satisfies Move;
