import type { Call, Rule } from "@pattern-katas/lesson";

const log = ["09:00:01 ERROR disk full", "09:00:02 ERROR gave up"];

const report: Call = {
  label: "`errorReport`",
  run: (code) => code.errorReport(log),
};
const map: Call = {
  label: "the step that `map` returns",
  run: (code, { watch }) => [...watch(code.map(String))(log)],
};

export default [
  {
    name: "`errorReport` uses `map`.",
    why: "Security wants the same entries in another format.",
    evidence: [{ exports: "map" }, { call: report, runs: map }],
  },
] satisfies Rule[];
