import type { Call, Rule } from "@pattern-katas/lesson";

const report = { title: "March", lines: [{ label: "Rent", cents: 800 }] };

const exportAs = (name: string): Call => ({
  label: `\`createExporter("${name}").export()\``,
  run: (code, { watch }) => watch(code.createExporter(name)).export(report, "march"),
});
const render = (name: string): Call => ({
  label: `\`${name}.render\``,
  run: (code) => code[name].render(report, 800),
});
const setFormat: Call = {
  label: "`setFormat`",
  run: (code, { watch }) => watch(code.createExporter("json")).setFormat(code.xmlFormat),
};
const ASKS = /(case |==|!=)"(json|xml)"/;

export default [
  {
    name: "`createExporter` uses `jsonFormat` and `xmlFormat`, like any other format.",
    why: "That format still has a path of its own, so the exporter has two ways to work.",
    evidence: [
      { call: exportAs("json"), runs: render("jsonFormat") },
      { call: exportAs("xml"), runs: render("xmlFormat") },
      {
        written: /(json|xml)Format\.render|\btoJson\(/,
        what: "a branch for a built-in format",
        in: exportAs("json"),
        atMost: 0,
      },
    ],
  },
  {
    name: "Each format is written once, in code of its own.",
    why: "A change to one format should not mean editing, or retesting, another.",
    evidence: [
      { written: /<line cents/, what: "the XML for a line", atMost: 1 },
      { written: /<report title/, what: "XML", under: exportAs("json"), atMost: 0 },
      {
        written: ASKS,
        what: "a test of the format's name",
        under: render("jsonFormat"),
        atMost: 0,
      },
      { written: ASKS, what: "a test of the format's name", under: render("xmlFormat"), atMost: 0 },
    ],
  },
  {
    name: "A format has a type, and not `any`.",
    why: "That type is all that another team has to go on when they write their format.",
    evidence: [{ typed: setFormat }],
  },
] satisfies Rule[];
