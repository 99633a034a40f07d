import type { Call, Rule } from "@pattern-katas/lesson";

const selectQuery: Call = { label: "`selectQuery`", run: (code) => code.selectQuery("tickets") };

export default [
  {
    name: "`selectQuery` writes no SQL itself.",
    why: "A builder can reuse only the SQL that is outside that function.",
    evidence: [{ written: /SELECT|ORDER BY|LIMIT/, what: "SQL", in: selectQuery, atMost: 0 }],
  },
] satisfies Rule[];
