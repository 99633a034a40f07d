import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Keep a history",
  reason: "The runner moves commands between two lists, and never learns what they do.",
  passes: [
    "undoes a delete, a rename and a create, latest first, and redoes them",
    "keeps another team's command in the same history as its own",
    "does nothing when there is nothing left to undo or redo",
    "undoes both runs of a rename that ran twice",
    "brings back each user that one delete command removed",
    "has nothing to redo once a new command has run",
    "leaves the history as it was when a run, an undo or a redo throws",
  ],
  finished: ["src/admin-console.ts"],
  hints: [
    "Where does a command go after it is undone?",
    "Keep two lists: done and undone. Call the command first, and move it only afterwards.",
    "`undo` reads `this.#done.at(-1)`, calls its `undo`, and then pops it and pushes it on `#undone`. `run` ends with `this.#undone.length = 0`.",
  ],
} satisfies Move;
