import type { Call, Rule } from "@pattern-katas/lesson";

const log = ["09:00:01 ERROR disk full", "09:00:02 ERROR gave up"];

const report: Call = {
  label: "`errorReport`",
  run: (code) => code.errorReport(log),
};
const filter: Call = {
  label: "the step that `filter` returns",
  run: (code, { watch }) => [...watch(code.filter(Boolean))(log)],
};

export default [
  {
    name: "`errorReport` uses `filter`.",
    why: "An `if` inside a loop cannot be swapped for another team's test.",
    evidence: [{ exports: "filter" }, { call: report, runs: filter }],
  },
] satisfies Rule[];
