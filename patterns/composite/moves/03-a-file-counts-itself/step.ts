import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let a file count itself",
  reason: "The totals are now right for any object that answers, an archive included.",
  refactoring: "Replace Conditional with Polymorphism",
  passes: [
    "takes an archive's word for its size and its number of files",
    "adds up an archive in a folder in an archive in a folder",
    "holds any other object that answers the three questions",
    "shows a change inside an archive in the folder that holds it",
  ],
  hints: [
    "What does the folder assume about everything that is not a folder?",
    "That number is the file's answer. Move it there, and delete the check.",
    "`fileCount(): number { return 1; }`, and the loop says `total += entry.fileCount();`.",
  ],
} satisfies Move;
