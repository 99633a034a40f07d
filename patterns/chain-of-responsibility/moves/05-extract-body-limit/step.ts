import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the body limit a handler",
  reason: "All that is left in `serve` is the order of the checks.",
  refactoring: "Replace Function with Command",
  finished: ["src/checks.ts"],
  hints: [
    "Which of the settings does this check need?",
    "It answers 413, or returns `next(request)`.",
    "`new BodyLimit(maxBytes).handle(charged, action)`",
  ],
} satisfies Move;
