import type { Call, Rule } from "@pattern-katas/lesson";

const pay: Call = {
  label: "`subscription.pay()`",
  run: (code, { watch }) => watch(code.createSubscription()).pay(),
};
const payOnTrial: Call = { label: "`trial.pay`", run: (code) => code.trial.pay() };

export default [
  {
    name: "The subscription asks its state, and has no flags left.",
    why: "With flags beside the state, the two can disagree.",
    evidence: [
      { call: pay, runs: payOnTrial },
      { written: /hasPaid|isCancelled/, what: "a flag", atMost: 0 },
    ],
  },
] satisfies Rule[];
