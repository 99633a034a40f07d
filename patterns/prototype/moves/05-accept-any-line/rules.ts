import type { Call, Rule } from "@pattern-katas/lesson";

const copy: Call = {
  label: "`invoiceFrom`",
  run: (code, { watch }) =>
    code.invoiceFrom(watch(new code.Invoice("Template", new Date(0), [])), "Acme"),
};

export default [
  {
    name: "`invoiceFrom` never asks what kind a line is.",
    why: "It cannot know the kinds that other teams write.",
    evidence: [
      {
        written: /instanceof (ProductLine|LabourLine)/,
        what: "a test of a line's kind",
        under: copy,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
