import type { Call, Rule } from "@pattern-katas/lesson";

const undoTwice: Call = {
  label: "a command that calls `handle`, and two undos",
  run(code) {
    const admin = new code.AdminConsole();
    let undos = 0;
    admin.runner.run({
      execute: () => admin.handle({ type: "create", id: "u1", name: "Ada" }),
      undo() {
        if (++undos === 1) admin.handle({ type: "delete", id: "u1" });
      },
    });
    admin.runner.undo();
    admin.runner.undo();
    return undos === 1 && admin.users().length === 0;
  },
};

export default [
  {
    name: "A command that calls `handle` is one step in the history.",
    why: "The history then holds steps that nobody asked for.",
    evidence: [
      {
        holds: undoTwice,
        otherwise:
          "After such a command was undone, a second `undo` still found something to undo.",
      },
    ],
  },
] satisfies Rule[];
