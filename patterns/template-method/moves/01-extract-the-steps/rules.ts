import type { Call, Rule } from "@pattern-katas/lesson";

const ok = async () => {};
const importWith = (name: string, text: string): Call => ({
  label: `\`${name}.run\``,
  run: (code, { watch }) => {
    const open = async () => ({ readFile: async () => text, close: ok });
    return watch(new code[name]({ save: ok }, open)).run();
  },
});
const fileCode = /\b(readFile|parseTsv)\b|openFile\(|\.close\(\)/;

export default [
  {
    name: "The TSV importer's `run` does not open, parse or close a file itself.",
    why: "A routine that touches the file cannot serve a queue.",
    evidence: [
      { written: fileCode, what: "code for a file", in: importWith("TsvImporter", ""), atMost: 0 },
    ],
  },
] satisfies Rule[];
