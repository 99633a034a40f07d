import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Separate building from running",
  reason: "The switch now only chooses, so a command can be run later, or by other code.",
  refactoring: "Split Phase",
  hints: [
    "Every `case` ends in the same call.",
    "Each `case` returns its command. The error for an unknown type stays with the switch.",
    "`handle(action: Action): void { this.commandFor(action).execute(); }`",
  ],
} satisfies Move;
