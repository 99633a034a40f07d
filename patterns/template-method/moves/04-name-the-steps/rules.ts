import type { Call, Rule } from "@pattern-katas/lesson";

const extend: Call = {
  label: "the two importers",
  run: ({ Importer, TsvImporter, JsonImporter }) =>
    [TsvImporter, JsonImporter].every(({ prototype }) => prototype instanceof Importer),
};

export default [
  {
    name: "`TsvImporter` and `JsonImporter` extend `Importer`.",
    why: "Their `run` needs a parent to move to.",
    evidence: [
      { exports: "Importer" },
      { holds: extend, otherwise: "One of the two does not extend `Importer`." },
    ],
  },
] satisfies Rule[];
