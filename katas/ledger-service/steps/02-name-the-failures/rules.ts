import type { Rule } from "@pattern-katas/lesson";

export default [
  {
    name: "The code that finds a failure gives its type and message, and no status.",
    why: "A background job will need that code, and has no use for a status.",
    evidence: [
      {
        // A status just before one of the rules' messages, or just after it.
        written:
          /\b40[49],[^;{}]{0,60}(You have no|There is no c|holds only)|(You have no|There is no c|holds only)[^`;]*`[)}]*,40[49]\b/,
        what: "a status beside a failure's message",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
