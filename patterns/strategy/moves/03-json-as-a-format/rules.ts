import type { Call, Rule } from "@pattern-katas/lesson";

const report = { title: "March", lines: [] };
const exportJson: Call = {
  label: "`export`",
  run: (code, { watch }) => watch(code.createExporter("json")).export(report, "march"),
};
const render: Call = {
  label: "`jsonFormat.render`",
  run: (code) => code.jsonFormat.render(report, 0),
};

export default [
  {
    name: "An export to JSON goes through `jsonFormat`.",
    why: "Our own formats should prove the interface before another team relies on it.",
    evidence: [
      { exports: "jsonFormat" },
      { call: exportJson, runs: render },
      { written: /\btoJson\(/, what: "a call to `toJson`", in: exportJson, atMost: 0 },
    ],
  },
] satisfies Rule[];
