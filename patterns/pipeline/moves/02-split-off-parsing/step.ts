import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Split off the parsing",
  reason: "The part that every report needs can now be imported.",
  refactoring: "Split Phase",
  hints: [
    "Which lines of the loop know what a line of the log looks like?",
    "Move them to a generator function, which gives each entry with `yield` and builds no array.",
    "`export function* parseLines(lines: Iterable<string>): Iterable<Entry>` has the loop, the `exec` and `yield { time, level, message };`.",
  ],
} satisfies Move;
