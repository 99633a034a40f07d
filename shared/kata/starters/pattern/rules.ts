import type { Call, Rule } from "@pattern-katas/lesson";

const inEnglish: Call = { label: "`greet(name)`", run: (code) => code.greet("Ada") };

export default [
  {
    name: "`greet` itself holds no wording, not even the English.",
    why: "English would keep a path of its own, and every change to `greet` would be made twice.",
    evidence: [{ written: /Hello/, what: "the English words", in: inEnglish, atMost: 0 }],
  },
  {
    name: "The name is trimmed in one place.",
    why: "A new rule for names should reach every language.",
    evidence: [{ written: /\.trim\(/, what: "the trimming", atMost: 1 }],
  },
] satisfies Rule[];
