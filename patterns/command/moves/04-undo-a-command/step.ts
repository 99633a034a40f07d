import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Teach each command to undo",
  reason: "Each command notes what it overwrites, at the moment that it runs.",
  passes: ["takes back a command's own change, and leaves later changes to other users"],
  finished: ["src/command.ts", "src/directory.ts", "src/user-commands.ts"],
  hints: [
    "After a rename, where is the old name?",
    "Let the directory's `rename` and `remove` return the name that is lost. Keep those names in a stack inside the command.",
    "`execute` does `this.#oldNames.push(this.directory.rename(this.id, this.name))`. `undo` renames the user to the last of those names, and then pops it.",
  ],
} satisfies Move;
