import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "A file is closed in one place.",
    why: "A third file format would need a third copy.",
    evidence: [{ written: /\.close\(\)/, what: "the call that closes a file", atMost: 1 }],
  },
  {
    name: "`Importer` knows nothing of files or formats.",
    why: "The integrations team cannot add a branch to it from their own repository.",
    evidence: [
      {
        written: /\b(parseTsv|parseJson|capitalise|openFile|readFile)\b/,
        what: "code for one kind of source",
        under: "Importer",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
