import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The loop sets a flag",
    refusedBy: "`HasDivisor.check` has no loop of its own, though a helper may have one.",
    edits: [
      {
        file: "strategies.ts",
        find: `    for (let divisor = 3; divisor <= root; divisor += 2) {
      if (n % divisor === 0) return true;
    }
    return false;`,
        replace: `    let found = false;
    for (let d = 3; d <= root && !found; d += 2) found = n % d === 0;
    return found;`,
      },
    ],
  },
  {
    title: "Every number to try is put in an array",
    refusedBy: "The numbers to try are not stored in an array.",
    from: "solution",
    edits: [
      {
        file: "strategies.ts",
        find: "oddNumbers(3, Math.floor(Math.sqrt(n)))",
        replace: "Array.from({ length: (Math.sqrt(n) - 1) / 2 }, (_, i) => 3 + 2 * i)",
      },
    ],
  },
  {
    title: "`isPrime` has a loop of its own",
    refusedBy: "`isPrime` uses the new search, and the old one is gone.",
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
] satisfies Shortcut[];
