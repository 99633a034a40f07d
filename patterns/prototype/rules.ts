import type { Call, Rule } from "@pattern-katas/lesson";

const offer = () => ({ description: "Offer", totalCents: () => 0, clone: offer });

const newInvoice: Call = {
  label: "`new Invoice`",
  run: (code) => new code.Invoice("Template", new Date(0), []),
};
const copy: Call = {
  label: "`invoiceFrom`",
  run: (code, { watch }) =>
    code.invoiceFrom(watch(new code.Invoice("Template", new Date(0), [offer()])), "Acme"),
};
const cloneProduct: Call = {
  label: "`ProductLine.clone`",
  run: (code, { watch }) => watch(new code.ProductLine("Filter", 1500, 1)).clone(),
};

export default [
  {
    name: "`invoiceFrom` treats every line alike, and names no kind of line.",
    why: "A kind that it knows can be copied in a way that the line itself would not choose.",
    evidence: [
      {
        written: /(new|instanceof|==) (ProductLine|LabourLine)\b|\.(visits|unitCents)\b/,
        what: "code for one kind of line",
        under: copy,
        atMost: 0,
      },
    ],
  },
  {
    name: "Each of our lines copies itself, and does not call a copier that knows every kind.",
    why: "A new field should need an edit only to the class that has it.",
    evidence: [
      {
        written: /(new|instanceof) LabourLine\b|\.visits\b/,
        what: "code for a `LabourLine`",
        under: cloneProduct,
        atMost: 0,
      },
    ],
  },
  {
    name: "An invoice's lines have a type that fits anyone's line, and not `any`.",
    why: "That type tells Sales what a line of theirs must have.",
    evidence: [
      { typed: newInvoice },
      {
        compiles: `class Offer { description = ""; totalCents() { return 0; } clone() { return this; } }
          new code.Invoice("Template", new Date(), [new Offer()]);`,
        otherwise: "A line from another package does not compile in an invoice.",
      },
    ],
  },
] satisfies Rule[];
