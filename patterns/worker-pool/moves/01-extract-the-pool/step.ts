import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the choice of resizer",
  reason: "One object now sees every photo of every album.",
  refactoring: "Extract Class",
  hints: [
    "Which lines of `makeAll` would change if photos had to wait?",
    "Write a class with `run(task)`, which chooses a resizer and calls `task` with it. It counts the turns itself.",
    "`Promise.all(album.map((photo) => pool.run((resize) => resize(photo))))`",
  ],
} satisfies Move;
