import type { Call, Rule } from "@pattern-katas/lesson";

const selectQuery: Call = { label: "`selectQuery`", run: (code) => code.selectQuery("tickets") };

export default [
  {
    name: "`selectQuery` writes no WHERE clause itself.",
    why: "The count will need the same clause, without the rest.",
    evidence: [{ written: /WHERE|" OR "/, what: "a WHERE clause", in: selectQuery, atMost: 0 }],
  },
] satisfies Rule[];
