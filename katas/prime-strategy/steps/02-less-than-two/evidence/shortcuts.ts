import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The class is exported, and never asked",
    refusedBy: "`isPrime` asks `LessThanTwo`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  if (new LessThanTwo().check(n)) return false;\n",
        replace: "  if (n < 2) return false;\n",
      },
    ],
  },
  {
    title: "The old guard stays after the new one",
    refusedBy: "The old `n < 2` is gone from `isPrime`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  if (new LessThanTwo().check(n)) return false;\n",
        replace: "  if (new LessThanTwo().check(n)) return false;\n  if (n < 2) return false;\n",
      },
    ],
  },
] satisfies Shortcut[];
