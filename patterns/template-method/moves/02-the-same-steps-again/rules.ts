import type { Call, Rule } from "@pattern-katas/lesson";

const ok = async () => {};
const importWith = (name: string, text: string): Call => ({
  label: `\`${name}.run\``,
  run: (code, { watch }) => {
    const open = async () => ({ readFile: async () => text, close: ok });
    return watch(new code[name]({ save: ok }, open)).run();
  },
});
const fileCode = /\b(readFile|parseJson)\b|openFile\(|\.close\(\)/;

export default [
  {
    name: "The JSON importer's `run` does not open, parse or close a file itself.",
    why: "The two routines can be shared only when they call the same steps.",
    evidence: [
      {
        written: fileCode,
        what: "code for a file",
        in: importWith("JsonImporter", "{}"),
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
