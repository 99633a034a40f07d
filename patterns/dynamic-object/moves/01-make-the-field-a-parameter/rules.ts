import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "No method reads `.id` or `.email` itself.",
    why: "Code that names a field cannot serve the next one.",
    evidence: [{ written: /\.(id|email)\b/, what: "a read of one fixed field", atMost: 0 }],
  },
] satisfies Rule[];
