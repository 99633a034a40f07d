import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name the controller",
  reason: "What is left of `handle` is the third role, and `createApp` only connects the three.",
  refactoring: "Extract Class",
  finished: ["src/command-controller.ts"],
  hints: [
    "What does `handle` still use from around it?",
    "Pass it the list, and something that can show a message.",
    "`const controller = new CommandController(list, terminal);`, and `createApp` returns `{ list, handle: (line: string) => controller.handle(line) }`.",
  ],
} satisfies Move;
