import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let a rule show itself",
  reason: "A new question about rules is one small member on each kind.",
  hints: [
    "Each kind of rule prints its own word, and asks its operands for the rest.",
    "An `or` inside an `and` needs brackets, and so does either of them after `not`.",
    '`And` has `toString() { return this.operands.map(bracketed).join(" and "); }`, and `Not` has `[this.operand]` as its `operands`.',
  ],
} satisfies Move;
