import type { Call, Rule } from "@pattern-katas/lesson";

const printTotal: Call = {
  label: "`printTotal`",
  run: (code) =>
    code.printTotal(
      [
        { amount: 850, currency: "EUR" },
        { amount: 400, currency: "EUR" },
      ],
      "EUR",
    ),
};
const covers: Call = {
  label: "`covers`",
  run: (code) => code.covers(1000, "EUR", 900, "EUR"),
};
const add: Call = {
  label: "`Money.add`",
  run: (code, { watch }) => {
    const price = new code.Money(100, "EUR");
    return watch(price).add(price);
  },
};
const compare: Call = {
  label: "`Money.compare`",
  run: (code, { watch }) => {
    const price = new code.Money(100, "EUR");
    return watch(price).compare(price);
  },
};
const print: Call = {
  label: "`Money.toString`",
  run: (code, { watch }) => {
    const price = new code.Money(100, "EUR");
    return watch(price).toString();
  },
};

export default [
  {
    name: "`printTotal` and `covers` do their work with `add`, `toString` and `compare`.",
    why: "While the till has arithmetic of its own, it can disagree with the teams that use `Money`.",
    evidence: [
      { call: printTotal, runs: add },
      { call: printTotal, runs: print },
      { call: covers, runs: compare },
    ],
  },
  {
    name: "`printTotal` and `covers` leave the checks to `Money`.",
    why: "A `Money` is valid from the start, so code that holds one has nothing to check.",
    evidence: [
      {
        written: /Cannot mix|isSafeInteger|checkWhole\(/,
        what: "a check of its own",
        in: printTotal,
        atMost: 0,
      },
      {
        written: /Cannot mix|isSafeInteger|checkWhole\(/,
        what: "a check of its own",
        in: covers,
        atMost: 0,
      },
    ],
  },
  {
    name: "`add` and `compare` take a `Money`, and not `any`.",
    why: "The type checker is what stops another team from passing a bare number.",
    evidence: [{ typed: add }, { typed: compare }],
  },
] satisfies Rule[];
