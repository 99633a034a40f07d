import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Check another team's copy",
  reason: "A line that comes back as another class is an error, whoever wrote it.",
  finished: ["src/line.ts"],
  hints: [
    "You cannot edit their `clone`, but you see what it returns.",
    "Two objects of one class have the same prototype. Compare the two in a function that copies one line.",
    '`if (Object.getPrototypeOf(copy) !== Object.getPrototypeOf(line)) throw new TypeError("...");`',
  ],
} satisfies Move;
