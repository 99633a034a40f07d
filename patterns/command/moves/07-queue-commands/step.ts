import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Queue commands",
  reason: "A command is a value, so a queue is one more list.",
  passes: [
    "holds queued commands, then runs each once, in order, as its own undo step",
    "drops a queued command that throws, and keeps the rest for next time",
    "undoes a queued rename to the name it replaced, not the name when it was queued",
  ],
  finished: ["src/runner.ts"],
  hints: [
    "Which method already runs one command as one undo step?",
    "Take a command off the queue whether or not it succeeds.",
    "`for (let next = queue.shift(); next; next = queue.shift()) this.run(next);` is enough. Ours counts what it has taken, since `shift` is slow on a long array.",
  ],
} satisfies Move;
