import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let a file contain nothing",
  reason: "The leaf answers even the question that seems to be only for groups.",
  refactoring: "Replace Conditional with Polymorphism",
  finished: ["src/stored-file.ts"],
  passes: [
    "lets a file answer the same three questions as a folder",
    "takes a file's word too, when a kind of file answers in its own way",
    "refuses a loop that passes through an archive further down",
  ],
  hints: [
    "`entry instanceof Folder && ...` has a hidden second branch. What is its value?",
    "A file returns that value, whatever the target. It is then an `Entry`.",
    "`contains(_target: Entry): boolean { return false; }`, and the folder tests `entry === target || entry.contains(target)`.",
  ],
} satisfies Move;
