import type { Call, Rule } from "@pattern-katas/lesson";

const log = ["09:00:01 ERROR disk full", "09:00:02 ERROR gave up"];

const report: Call = {
  label: "`errorReport`",
  run: (code) => code.errorReport(log, 1),
};
const wholeReport: Call = {
  label: "`errorReport` with no limit",
  run: (code) => code.errorReport(log),
};
const parseLines: Call = {
  label: "`parseLines`",
  run: (code) => [...code.parseLines(log)],
};
const take: Call = {
  label: "the step that `take` returns",
  run: (code, { watch }) => [...watch(code.take(1))(log)],
};
const map: Call = {
  label: "`map`",
  run: (code) => code.map(String),
};
const filter: Call = {
  label: "`filter`",
  run: (code) => code.filter(Boolean),
};

export default [
  {
    name: "`errorReport` is made of steps: `parseLines` reads the lines, and `take` applies the limit.",
    why: "Our own report should prove the steps before other teams build on them.",
    evidence: [
      { call: report, runs: parseLines },
      { call: wholeReport, runs: parseLines },
      { call: report, runs: take },
    ],
  },
  {
    name: "The pattern for a line is written once.",
    why: "When the log changes its format, every report should follow from one edit.",
    evidence: [{ written: /\\d\\d:\\d\\d:\\d\\d/, what: "the pattern for a line", atMost: 1 }],
  },
  {
    name: "The callbacks of `map` and `filter` have types, and not `any`.",
    why: "The type checker should say when two steps do not fit together.",
    evidence: [{ typed: map }, { typed: filter }],
  },
] satisfies Rule[];
