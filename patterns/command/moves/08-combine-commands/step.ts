import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make one command of many",
  reason: "A macro is a command itself, so the runner needs no edit and macros nest.",
  hints: [
    "What must `macro` return, for the runner to accept it?",
    "In `execute`, keep a list of the commands that have finished, and catch an error from the loop.",
    "`catch (error) { for (const step of done.toReversed()) step.undo(); throw error; }`",
  ],
} satisfies Move;
