import type { Call, Rule } from "@pattern-katas/lesson";

const ok = async () => {};
const importWith = (name: string, text: string): Call => ({
  label: `\`${name}.run\``,
  run: (code, { watch }) => {
    const open = async () => ({ readFile: async () => text, close: ok });
    return watch(new code[name]({ save: ok }, open)).run();
  },
});
const [tsv, json] = [importWith("TsvImporter", ""), importWith("JsonImporter", "{}")];
const extend: Call = {
  label: "the two importers",
  run: ({ Importer, TsvImporter, JsonImporter }) =>
    [TsvImporter, JsonImporter].every(({ prototype }) => prototype instanceof Importer),
};
const template: Call = {
  label: "`Importer.run`",
  run: (code, { watch }) => {
    class Queue extends code.Importer {}
    Object.assign(Queue.prototype, { open: ok, parse: async () => [], close: ok });
    return watch(Reflect.construct(Queue, [{ save: ok }])).run();
  },
};

export default [
  {
    name: "`TsvImporter` and `JsonImporter` extend `Importer`, and use its `run`.",
    why: "A fix to the order of the steps would not reach an importer that has its own.",
    evidence: [
      { holds: extend, otherwise: "One of the two does not extend `Importer`." },
      { call: tsv, runs: template },
      { call: json, runs: template },
      { written: /warehouse\.save\(/i, what: "the save", atMost: 1 },
    ],
  },
] satisfies Rule[];
