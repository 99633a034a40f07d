import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Memento",
  category: "behavioural",
  order: 7,
  aliases: ["snapshot", "checkpoint"],
  smells: [
    "fields are public only so that other code can back them up",
    "undo misses a field that was added later",
  ],
  wishes: ["go back to a saved moment", "save an object's state without exposing it"],
  related: ["command", "prototype"],
  roles: [
    { role: "Memento", playedBy: ["Snapshot"], note: "a sealed copy" },
    { role: "Originator", playedBy: ["Drawing"], note: "makes snapshots, and alone can open them" },
    { role: "Caretaker", playedBy: ["History"], note: "keeps them without reading them" },
  ],
  hints: [
    "A new private field has to be copied by somebody. Which class is the only one that can see it?",
    "Move the copying out of `record` and `undo` into the drawing's `save` and `restore`. The history then keeps whatever `save` returns, in a list for undo and a map for checkpoints.",
    "Keep the background, shapes and locks in one private object. `save` returns a `structuredClone` of it, and `restore` installs another clone. Make `History` generic in the snapshot's type. `goTo` saves the present, restores the checkpoint, and only then pushes the present on the undo list.",
  ],
  traps: [
    {
      title: "The snapshot shares arrays with the drawing",
      problem:
        "A spread copies the top level only. Undo seems to work, because the colour comes back, but every shape added or moved since was added or moved in the snapshot too.",
      caughtBy: "undoes everything since the last record: colour, new shapes and moves",
      edits: [
        { file: "snapshot.ts", find: "structuredClone(contents)", replace: "{ ...contents }" },
      ],
    },
    {
      title: "Only the last snapshot is kept",
      problem:
        "The drawing keeps its own backup in a single field, which each save overwrites. Every checkpoint leads to the newest.",
      caughtBy: "goes to any checkpoint, earlier or later",
      edits: [
        {
          file: "drawing.ts",
          find: "  save(): Snapshot<Contents> {\n    return new",
          replace:
            "  #backup?: Snapshot<Contents>;\n\n  save(): Snapshot<Contents> {\n    return this.#backup = new",
        },
        { file: "drawing.ts", find: "snapshot.open(", replace: "(this.#backup ?? snapshot).open(" },
      ],
    },
    {
      title: "Editing after a restore changes the snapshot",
      problem:
        "The drawing adopts the snapshot's own arrays. That was safe in the naive undo, since it used each copy once. A checkpoint is used again, and “sent” is no longer what the client saw.",
      caughtBy: "finds a checkpoint unchanged after editing from it",
      edits: [
        { file: "snapshot.ts", find: "structuredClone(this.#contents)", replace: "this.#contents" },
      ],
    },
  ],
  debrief: [
    {
      question: "The drawing gains a zoom level and a selection. Do they belong in `Contents`?",
      answer:
        "Only what undo should rewind belongs there. Nobody wants undo to change the zoom, so that is a field beside it. A selection is harder: left outside, it may name a shape that the restore removed, so either save it or clear it in `restore`.",
    },
    {
      question: "Checkpoints must now survive a restart. What does that cost?",
      answer:
        "The secrecy. A snapshot on disk is a file format: next year's drawing must read this year's fields. Give the drawing its own versioned `toJSON` and a parser that validates. `JSON.stringify` of `Contents` will not do, as it writes the set of locks as `{}`.",
    },
  ],
} satisfies PatternLesson;
