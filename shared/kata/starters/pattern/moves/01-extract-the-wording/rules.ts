import type { Call, Rule } from "@pattern-katas/lesson";

const greet: Call = { label: "`greet`", run: (code) => code.greet("Ada") };

export default [
  {
    name: "`greet` leaves the words to another function.",
    why: "Words that are mixed in with the trimming cannot be swapped.",
    evidence: [{ written: /Hello/, what: "the English words", in: greet, atMost: 0 }],
  },
] satisfies Rule[];
