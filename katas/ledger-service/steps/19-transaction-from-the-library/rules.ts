import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "Your own queue and savepoints are deleted.",
    why: "The library does both jobs, and a second copy can only disagree with it.",
    evidence: [
      { written: /["`]SAVEPOINT/i, what: "a savepoint of its own", atMost: 0 },
      { written: /AsyncLocalStorage/, what: "a queue of its own", under: "transaction", atMost: 0 },
    ],
  },
] satisfies Rule[];
