import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Build each condition as a tree",
  reason:
    "A condition is now data. This is the whole pattern; a parser is only a way to build the tree.",
  refactoring: "Replace Conditional with Polymorphism",
  hints: [
    "Draw `staff || (beta && paid)` as a tree. What does each node ask of those below it?",
    "`and` is `every`, and `or` is `some`. Keep the three trees in a `Map`, and delete the switch.",
    "`new Or([staff, new And([beta, paid])])`, where `And` has `matches(user) { return this.operands.every((operand) => operand.matches(user)); }`.",
  ],
} satisfies Move;
