import type { Call, Rule } from "@pattern-katas/lesson";

const report = { title: "March", lines: [] };
const exportJson: Call = {
  label: "`export`",
  run: (code, { watch }) => watch(code.createExporter("json")).export(report, "march"),
};

export default [
  {
    name: "`export` names no format.",
    why: "Any format that it does not name would need an edit here.",
    evidence: [
      {
        written: /"(json|xml)"|(json|xml)Format|\btoJson\(/,
        what: "a format's name",
        in: exportJson,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
