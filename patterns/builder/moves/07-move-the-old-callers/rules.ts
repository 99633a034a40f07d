import type { Call, Rule } from "@pattern-katas/lesson";

const selectQuery: Call = { label: "`selectQuery`", run: (code) => code.selectQuery("tickets") };
const build: Call = {
  label: "`build`",
  run: (code, { watch }) => watch(code.select().from("tickets")).build(),
};

export default [
  {
    name: "`selectQuery` goes through the builder.",
    why: "Two ways to collect the parts would have to be kept in step.",
    evidence: [{ call: selectQuery, runs: build }],
  },
] satisfies Rule[];
