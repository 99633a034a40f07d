import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Name the two sides",
  reason: "Each side sees only a small interface, so a participant has no way to reach another.",
  refactoring: "Extract Interface",
  hints: [
    "List the methods that each class calls on the other.",
    "Declare two interfaces, and change the types of the fields and parameters. No statement changes.",
    "`export interface Room { post(sender: Participant, text: string): void; remove(participant: Participant): void; }`",
  ],
} satisfies Move;
