import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Ignore case",
  reason: "There is one comparison to change, for every field.",
  hints: [
    "Where can a setting live so that only one directory sees it?",
    "Keep it in a variable inside `openDirectory`, and add `ignoreCase` beside `add`, in the type too.",
    "Compare `normalise(read(row, field)) === normalise(value)`. `ignoreCase` replaces `normalise` with a function that changes the case of a string, and leaves any other value.",
  ],
} satisfies Move;
