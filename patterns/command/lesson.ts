import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Command",
  category: "behavioural",
  order: 3,
  aliases: ["action", "undo"],
  smells: [
    "a switch carries out each request at once and keeps no record of it",
    "a second switch, for undo, has to mirror the first",
  ],
  wishes: ["undo and redo changes", "queue work to run later", "run several changes as one"],
  related: ["memento", "composite", "strategy"],
  roles: [
    { role: "Command", playedBy: ["Command"], note: "`execute` and `undo`" },
    {
      role: "ConcreteCommand",
      playedBy: ["CreateUser", "RenameUser", "DeleteUser", "macro"],
      note: "one change, or several",
    },
    { role: "Client", playedBy: ["AdminConsole"], note: "builds the commands" },
    { role: "Invoker", playedBy: ["Runner"], note: "runs them and keeps the history" },
    { role: "Receiver", playedBy: ["Directory"], note: "holds the users" },
  ],
  hints: [
    "After `handle` has renamed a user, what would you need to know to take it back, and at which moment can you still learn it?",
    "Turn each `case` into an object with `execute` and `undo`. The runner then needs only three lists of such objects: done, undone and queued.",
    "`commandFor` keeps the switch but returns a command, and `handle` passes it to `runner.run`. Rename and delete push the old name on a stack of their own in `execute` and pop it in `undo`. `run` empties the undone list. `macro` undoes in reverse, and in a `catch` undoes the steps that finished.",
  ],
  traps: [
    {
      title: "A second run overwrites the first undo",
      problem:
        "The rename has one slot for the old name. Its second run fills the slot with the new name, and no number of undos brings Ada back.",
      caughtBy: "undoes both runs of a rename that ran twice",
      edits: [
        {
          file: "user-commands.ts",
          find: "this.#oldNames.push(this.directory.rename(this.id, this.name));",
          replace: "this.#oldNames[0] = this.directory.rename(this.id, this.name);",
        },
        { file: "user-commands.ts", find: "    this.#oldNames.pop();\n", replace: "" },
      ],
    },
    {
      title: "The macro undoes in forward order",
      problem:
        "Undoing “create, then rename” removes the user first, and then has nobody to give the old name to.",
      caughtBy: "undoes a macro in one step, last command first",
      edits: [{ file: "macro.ts", find: "steps.toReversed()", replace: "steps" }],
    },
    {
      title: "Redo survives a new command",
      problem:
        "An admin undoes a delete, renames the rescued user, presses redo, and deletes them again.",
      caughtBy: "has nothing to redo once a new command has run",
      edits: [{ file: "runner.ts", find: "    this.#undone.length = 0;\n", replace: "" }],
    },
    {
      title: "A failed macro stays half done",
      problem:
        "The user is deleted and releasing the seat throws. The macro never reached the history, so undo cannot bring the user back either.",
      caughtBy: "takes back the finished part of a macro that fails halfway",
      edits: [
        {
          file: "macro.ts",
          find: 'allOrNothing(steps, "execute", "undo")',
          replace: "steps.forEach((step) => step.execute())",
        },
      ],
    },
  ],
  debrief: [
    {
      question: "Why does `RenameUser` read the old name in `execute`, and not in its constructor?",
      answer:
        "A queued command is built at noon and runs at night, and the user may be renamed in between. In a macro, the user may not exist until the step before.",
    },
    {
      question: "Two admins share one directory, each with a runner. What can undo do wrong now?",
      answer:
        "It assumes that the user is as its command left them. If the other admin has renamed Ada since, undo overwrites their work. `undo` would have to check that the name is still the one it wrote, and refuse if not.",
    },
  ],
} satisfies PatternLesson;
