import type { Call, Rule } from "@pattern-katas/lesson";

const report = { title: "March", lines: [] };
const exportXml: Call = {
  label: "`export`",
  run: (code, { watch }) => watch(code.createExporter("xml")).export(report, "march"),
};

export default [
  {
    name: "`export` writes no XML itself.",
    why: "A format cannot be swapped while it is mixed in with the total and the file name.",
    evidence: [{ written: /<(report title|line cents)/, what: "XML", in: exportXml, atMost: 0 }],
  },
] satisfies Rule[];
