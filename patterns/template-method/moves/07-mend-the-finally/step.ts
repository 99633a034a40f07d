import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Mend the `finally`, once",
  reason: "One fix reaches every importer, including those that are not written yet.",
  finished: ["src/close-after.ts"],
  hints: [
    "What happens to an error that is on its way out, when a `finally` throws another?",
    "Remember the step's error in a `catch`, and give the call of `close` a `try` of its own.",
    "When `close` fails after an earlier failure, `throw new AggregateError([stepError, closeError], message)`.",
  ],
} satisfies Move;
