import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let each node accept a visitor",
  reason: "This is all that the other teams need, and the last method that a node will gain.",
  passes: [
    "lets a caller's visitor build a table of contents",
    "passes each kind of node to the visitor's method for that kind",
    "returns whatever the visitor's method returns",
    "leaves it to the visitor whether a section's children are visited",
  ],
  hints: [
    "A caller holds a `DocNode`, and does not know its kind. Who does know?",
    "Add `accept` to the interface, and a method of one line to each class.",
    "`accept<Result>(visitor: Visitor<Result>): Result { return visitor.visitSection(this); }`",
  ],
} satisfies Move;
