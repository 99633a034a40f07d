import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "One more branch, above the old line",
    refusedBy: "`greet` itself holds no wording, not even the English.",
    edits: [
      {
        file: "index.ts",
        find: "string): string {",
        replace: "string, say?: (name: string) => string) {\n  if (say) return say(name);",
      },
    ],
  },
  {
    title: "The English wording trims for itself",
    refusedBy: "The name is trimmed in one place.",
    from: "solution",
    edits: [{ file: "index.ts", find: "${name}", replace: "${name.trim()}" }],
  },
] satisfies Shortcut[];
