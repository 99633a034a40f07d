import type { Call, Rule } from "@pattern-katas/lesson";

const holdsBoth: Call = {
  label: "`new Money`",
  run: (code) => {
    const { amount, currency } = new code.Money(900, "JPY");
    return amount === 900 && currency.code === "JPY" && currency.decimals === 0;
  },
};

export default [
  {
    name: "A `Money` has its `amount` and its `currency`.",
    why: "Neither means anything without the other.",
    evidence: [
      { exports: "Money" },
      {
        holds: holdsBoth,
        otherwise: '900 yen did not have the amount 900, the code "JPY" and 0 decimals.',
      },
    ],
  },
] satisfies Rule[];
