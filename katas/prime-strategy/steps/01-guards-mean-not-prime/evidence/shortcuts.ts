import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Only a comment is added",
    refusedBy: "Every guard in `isPrime` returns `false`.",
    edits: [{ file: "index.ts", append: '// Every guard means "not prime".\n' }],
  },
  {
    title: "The guard for 2 is folded into another",
    refusedBy: "Every guard in `isPrime` returns `false`.",
    edits: [
      { file: "index.ts", find: "  if (n === 2) return true;\n", replace: "" },
      {
        file: "index.ts",
        find: "if (n % 2 === 0) return false;",
        replace: "if (n % 2 === 0) return n === 2;",
      },
    ],
  },
] satisfies Shortcut[];
