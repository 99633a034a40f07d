import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Freeze each style",
  reason: "A stray write now throws, instead of repainting thousands of markers.",
  passes: [
    "freezes a style, so that a write through one marker cannot repaint the rest",
    "freezes a style that a recolour is the first to need",
  ],
  finished: ["src/marker-style.ts"],
  hints: [
    "Where is a style complete for the first time?",
    "Freeze it where it is made, after its fields are set.",
    "End the constructor of `MarkerStyle` with `Object.freeze(this);`.",
  ],
} satisfies Move;
