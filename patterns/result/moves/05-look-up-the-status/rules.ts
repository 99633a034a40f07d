import type { Call, Rule } from "@pattern-katas/lesson";

const cards = () => new Map([["GIFT", 500]]);

const pay: Call = {
  label: "`postPayment`",
  run: (code) => code.postPayment(cards(), { code: "GIFT", cents: 100 }, () => {}),
};

export default [
  {
    name: "`postPayment` does not pick the status of a refusal itself.",
    why: "With that choice in its own function, the `catch` will be easy to replace.",
    evidence: [{ written: /\b(404|422)\b/, what: "the status of a refusal", in: pay, atMost: 0 }],
  },
] satisfies Rule[];
