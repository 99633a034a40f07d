import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The class is exported, and never asked",
    refusedBy: "`isPrime` asks `HasDivisor`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  if (new HasDivisor().check(n)) return false;\n",
        replace: `  const root = Math.floor(Math.sqrt(n));
  for (let divisor = 3; divisor <= root; divisor += 2) {
    if (n % divisor === 0) return false;
  }
`,
      },
    ],
  },
  {
    title: "The loop stays after the new guard",
    refusedBy: "No arithmetic is left in `isPrime`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  if (new HasDivisor().check(n)) return false;\n",
        replace: `  if (new HasDivisor().check(n)) return false;
  const root = Math.floor(Math.sqrt(n));
  for (let divisor = 3; divisor <= root; divisor += 2) {
    if (n % divisor === 0) return false;
  }
`,
      },
    ],
  },
] satisfies Shortcut[];
