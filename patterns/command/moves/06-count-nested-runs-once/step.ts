import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Count a run inside a run once",
  reason: "A command that calls `handle` stays one step, and is undone once.",
  hints: [
    "An `undo` that calls `handle` adds to the list that the runner is about to pop.",
    "Set a flag around every call of a command, and clear it in a `finally`.",
    "`run` begins with `if (this.#busy) return void command.execute();`. Ours also refuses an `undo` or `redo` while it is busy.",
  ],
} satisfies Move;
