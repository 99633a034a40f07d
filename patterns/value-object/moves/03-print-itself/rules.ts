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
const print: Call = {
  label: "`Money.toString`",
  run: (code, { watch }) => {
    const price = new code.Money(100, "EUR");
    return watch(price).toString();
  },
};

export default [
  {
    name: "`printTotal` prints with `toString`.",
    why: "A price should look the same on the menu and on the bill.",
    evidence: [{ call: printTotal, runs: print }],
  },
] satisfies Rule[];
