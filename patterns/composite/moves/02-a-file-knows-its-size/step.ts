import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let a file give its size",
  reason: "The folder stops answering for the file, and needs one check fewer.",
  refactoring: "Replace Conditional with Polymorphism",
  hints: [
    "Look at what follows the colon in `size`. Whose knowledge is that?",
    "Move it into `StoredFile`, under the name that `Folder` already uses.",
    "`size(): number { return this.bytes; }`, and the loop says `total += entry.size();`.",
  ],
} satisfies Move;
