import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Choose the factory once",
  reason: "With one choice for the whole e-mail, two parts cannot be in different formats.",
  refactoring: "Replace Conditional with Polymorphism",
  hints: [
    "Four places ask the same question, and always get the same answer.",
    "Keep the answer in a variable, as a factory. The three functions then only forward, so inline them.",
    '`const factory = format === "html" ? htmlFactory : textFactory;`, then `factory.createHeading(digest.title)` and so on.',
  ],
} satisfies Move;
