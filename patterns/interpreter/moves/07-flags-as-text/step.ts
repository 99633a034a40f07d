import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write the flags as text",
  reason: "Our own flags use the language that Product will use.",
  finished: ["src/index.ts"],
  hints: [
    "Read each tree aloud.",
    "The map stays. Only the way that its rules are built changes.",
    'The other two are `"(staff or paid) and not eu"` and `"not paid and not staff"`.',
  ],
} satisfies Move;
