import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The class is exported, and never asked",
    refusedBy: "`isPrime` asks `IsEven`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  if (new IsEven().check(n)) return false;\n",
        replace: "  if (n > 2 && n % 2 === 0) return false;\n",
      },
    ],
  },
  {
    title: "The old guard stays after the new one",
    refusedBy: "The old test for even numbers is gone from `isPrime`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  if (new IsEven().check(n)) return false;\n",
        replace:
          "  if (new IsEven().check(n)) return false;\n  if (n > 2 && n % 2 === 0) return false;\n",
      },
    ],
  },
] satisfies Shortcut[];
