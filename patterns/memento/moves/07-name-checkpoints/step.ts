import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add checkpoints",
  reason: "Only the history changes, and plug-ins get checkpoints too.",
  passes: [
    "goes to any checkpoint, earlier or later",
    "finds a checkpoint unchanged after editing from it",
    "undoes a jump to a checkpoint, so that the work since is not lost",
    "refuses a checkpoint name that is taken or unknown, and changes nothing",
    "keeps the history of a plug-in's private state, which it cannot read",
    "keeps its place when a restore throws",
  ],
  finished: ["src/history.ts"],
  hints: [
    "A checkpoint is a snapshot that is found by name, and is not used up.",
    "Keep checkpoints in a `Map`. `goTo` needs a snapshot of the present, for undo.",
    "`const present = this.subject.save();`, then restore the checkpoint, and only then push `present` on the undo list.",
  ],
} satisfies Move;
