import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move the date too",
  reason: "`User` keeps the fact, and the presenter says how it reads.",
  refactoring: "Move Function",
  passes: [
    "leaves no display code on the user",
    "lets a template read shared wording that is not in the list",
  ],
  hints: [
    "`joinedAt` is a fact. “March 2021” is one way to say it.",
    "Move the getter and its `MONTH` options, and read the date from `this.user`.",
    '`get memberSince(): string { return this.user.joinedAt.toLocaleDateString("en-GB", MONTH); }`',
  ],
} satisfies Move;
