import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the view",
  reason: "Drawing needs only the to-dos, and knows nothing of commands.",
  refactoring: "Extract Class",
  finished: ["src/terminal-view.ts", "src/todo.ts"],
  hints: [
    "Which lines make text out of the to-dos?",
    "Give an object the `write` function, and move those lines to its `render`. Name the type of such an object `View`.",
    "`const terminal = new TerminalView(write);`, then `terminal.render(todos)` at the start and at the end of `handle`.",
  ],
} satisfies Move;
