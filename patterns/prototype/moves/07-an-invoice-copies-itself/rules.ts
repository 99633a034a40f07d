import type { Call, Rule } from "@pattern-katas/lesson";

const template = (code) => new code.Invoice("Template", new Date(0), []);
const copy: Call = {
  label: "`invoiceFrom`",
  run: (code, { watch }) => code.invoiceFrom(watch(template(code)), "Acme"),
};
const clone: Call = {
  label: "`Invoice.clone`",
  run: (code, { watch }) => watch(template(code)).clone(),
};

export default [
  {
    name: "`invoiceFrom` asks the template for its clone.",
    why: "A new field of `Invoice` should need an edit only to `Invoice`.",
    evidence: [{ call: copy, runs: clone }],
  },
] satisfies Rule[];
