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
const add: Call = {
  label: "`Money.add`",
  run: (code, { watch }) => {
    const price = new code.Money(100, "EUR");
    return watch(price).add(price);
  },
};

export default [
  {
    name: "`printTotal` adds with `add`, and checks nothing itself.",
    why: "The tips team should get the same checks as the till.",
    evidence: [
      { call: printTotal, runs: add },
      {
        written: /Cannot mix|isSafeInteger|checkWhole\(/,
        what: "a check of its own",
        in: printTotal,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
