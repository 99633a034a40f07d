import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The class is exported, and never asked",
    refusedBy: "`isPrime` asks `HasIntegerSquareRoot`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  if (new HasIntegerSquareRoot().check(n)) return false;\n",
        replace: "  if (Math.floor(Math.sqrt(n)) ** 2 === n) return false;\n",
      },
    ],
  },
  {
    title: "The old guard stays after the new one",
    refusedBy: "The old test for perfect squares is gone from `isPrime`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  if (new HasIntegerSquareRoot().check(n)) return false;\n",
        replace:
          "  if (new HasIntegerSquareRoot().check(n)) return false;\n  if (Math.floor(Math.sqrt(n)) ** 2 === n) return false;\n",
      },
    ],
  },
] satisfies Shortcut[];
