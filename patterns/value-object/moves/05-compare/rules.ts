import type { Call, Rule } from "@pattern-katas/lesson";

const covers: Call = {
  label: "`covers`",
  run: (code) => code.covers(1000, "EUR", 900, "EUR"),
};
const compare: Call = {
  label: "`Money.compare`",
  run: (code, { watch }) => {
    const price = new code.Money(100, "EUR");
    return watch(price).compare(price);
  },
};

export default [
  {
    name: "`covers` compares with `compare`, and checks nothing itself.",
    why: "A check that is written twice will be mended once.",
    evidence: [
      { call: covers, runs: compare },
      {
        written: /Cannot mix|isSafeInteger|checkWhole\(/,
        what: "a check of its own",
        in: covers,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
