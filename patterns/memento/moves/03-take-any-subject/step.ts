import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the history take any subject",
  reason: "The history cannot look into a type that it does not know, and plug-ins can use it too.",
  refactoring: "Extract Interface",
  hints: [
    "What does the history still need to know about a snapshot?",
    "Make `History` generic in the type of the snapshot. In `undo`, restore first and remove the snapshot afterwards.",
    "`export class History<Saved extends object> { constructor(private readonly subject: Restorable<Saved>) {} … }`",
  ],
} satisfies Move;
