import type { Call, Rule } from "@pattern-katas/lesson";

const cards = () => new Map([["GIFT", 500]]);

const spend: Call = {
  label: "`spend`",
  run: (code) => code.spend(cards(), "GIFT", 100),
};

export default [
  {
    name: "`spend` leaves the checks to its steps.",
    why: "Later each step will return a result of its own, and `spend` will only join them.",
    evidence: [
      { written: /isSafeInteger|cents are left/, what: "a check of its own", in: spend, atMost: 0 },
    ],
  },
] satisfies Rule[];
