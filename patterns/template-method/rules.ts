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
const withoutClose: Call = {
  label: "an importer with no `close`",
  run: async (code) => {
    class Leaky extends code.Importer {}
    // A real source: a default that looks inside it would throw on `undefined`, and seem strict.
    Object.assign(Leaky.prototype, { open: async () => ({}), parse: async () => [] });
    const run = async () => Reflect.construct(Leaky, [{ save: ok }]).run();
    return run().then(
      () => false,
      () => true,
    );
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
  {
    name: "`Importer` knows nothing of files or formats.",
    why: "The integrations team cannot add a branch to it from their own repository.",
    evidence: [
      {
        written: /\b(parseTsv|parseJson|capitalise|openFile|readFile)\b/,
        what: "code for one kind of source",
        under: "Importer",
        atMost: 0,
      },
    ],
  },
  {
    name: "`close` has no default that lets a subclass forget it.",
    why: "Its author would leave a connection open, and nothing would say so.",
    evidence: [
      { holds: withoutClose, otherwise: "An importer with no `close` ran without an error." },
    ],
  },
] satisfies Rule[];
