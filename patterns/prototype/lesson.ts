import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Prototype",
  category: "creational",
  order: 4,
  aliases: ["clone"],
  smells: [
    "a function copies other classes' objects field by field",
    "a new field or subclass goes missing from copies",
  ],
  wishes: [
    "copy an object without knowing its class",
    "start each new object from an example that users set up",
  ],
  related: ["factory-method", "memento", "flyweight"],
  roles: [
    { role: "Prototype", playedBy: ["Line"], note: "declares `clone`" },
    {
      role: "ConcretePrototype",
      playedBy: ["ProductLine", "LabourLine"],
      note: "each copies itself",
    },
    { role: "Client", playedBy: ["Invoice"], note: "asks each line for its copy" },
  ],
  hints: [
    "`invoiceFrom` reads every field of every kind of line. Who else knows those fields, private ones included?",
    "Move each branch of `invoiceFrom` into the class that it builds, as a method called `clone`. Then the branches are the same.",
    "Turn `Line` into an interface with `description`, `totalCents()` and `clone()`. Copy with `lines.map((line) => line.clone())`. `LabourLine.clone` must copy each visit, and the invoice still needs its own `new Date(due)`.",
  ],
  traps: [
    {
      title: "The copy is one level too shallow",
      problem:
        "`[...this.visits]` is a new array of the same visits. An extra hour on Acme's invoice also appears on the template, and on every other customer's bill.",
      caughtBy: "leaves the template alone when a visit on a copy runs over",
      edits: [
        { file: "lines.ts", find: "this.visits.map(copyVisit)", replace: "[...this.visits]" },
      ],
    },
    {
      title: "The date goes through JSON",
      problem:
        "`JSON.parse(JSON.stringify(…))` turns a `Date` into a string. Its result is `any`, so the type checker still sees a `Date`, and `getTime` fails at run time.",
      caughtBy: "keeps the due date a Date, to the millisecond",
      edits: [
        {
          file: "invoice.ts",
          find: "new Date(this.due)",
          replace: "JSON.parse(JSON.stringify(this.due))",
        },
      ],
    },
    {
      title: "The date is passed on like a number",
      problem:
        "A `Date` can be changed in place. Give one customer two more weeks with `setUTCDate`, and they all have two more weeks.",
      caughtBy: "leaves the template's due date alone when a customer gets longer to pay",
      edits: [{ file: "invoice.ts", find: "new Date(this.due)", replace: "this.due" }],
    },
    {
      title: "The clone loses its class",
      problem:
        "`structuredClone(this.lines)` is typed as `Line[]` and returns bare objects, with no `totalCents` to call.",
      caughtBy: "keeps the class of the invoice and of each line",
      edits: [
        {
          file: "invoice.ts",
          find: "this.lines.map(cloneLine)",
          replace: "structuredClone(this.lines)",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Invoices gain a unique number and a reference to the customer's account. What should `clone` do with each?",
      answer:
        "Copy neither. The number is the invoice's identity, so the copy needs a new one. The invoice does not own the account, so a copy for the same customer shares it. A general deep copy would get both wrong, which is why each class writes its own.",
    },
    {
      question: "A call-out fee has no field that can change. May its `clone` return `this`?",
      answer:
        "Yes. The promise is that no edit to one shows in the other, and there are no edits. Make every line like that, and copying the lines shrinks to `[...lines]`.",
    },
  ],
} satisfies PatternLesson;
