import type { Call, Rule } from "@pattern-katas/lesson";

const report = { title: "March", lines: [] };
const exportXml: Call = {
  label: "`export`",
  run: (code, { watch }) => watch(code.createExporter("xml")).export(report, "march"),
};
const render: Call = {
  label: "`xmlFormat.render`",
  run: (code) => code.xmlFormat.render(report, 0),
};

export default [
  {
    name: "An export to XML goes through `xmlFormat`.",
    why: "With one format outside the interface, `export` could never lose its `if`.",
    evidence: [{ exports: "xmlFormat" }, { call: exportXml, runs: render }],
  },
] satisfies Rule[];
