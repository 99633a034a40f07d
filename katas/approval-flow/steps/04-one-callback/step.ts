import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Announce every move from one place",
  reason:
    "With one callback beside the one assignment, a new move cannot forget to announce itself.",
  remove: ["test/callbacks.test.ts"],
  retires: ["each callback fires once, when its stage is reached"],
  hints: [
    "The three callbacks differ only in which status has just been reached.",
    "Declare one callback that takes a status, and call it where the three were called.",
    "`onChange?: (status: Status) => void;`, and after `this.#status = next;` comes `this.onChange?.(next);`.",
  ],
  traps: [
    {
      title: "The callback runs before the assignment",
      problem:
        "A listener that saves the proposal saves its old status, and one that acts on it is refused.",
      caughtBy: "onChange finds the proposal already in its new status",
      edits: [
        {
          file: "proposal.ts",
          find: "this.#status = next;\n    this.onChange?.(next);",
          replace: "this.onChange?.(next);\n    this.#status = next;",
        },
      ],
    },
  ],
} satisfies KataStep;
