import type { Call, Rule } from "@pattern-katas/lesson";

const sources = { taxPercent: () => 20, shippingCents: async () => 450 };
const miss: Call = {
  label: "the function that `memoize` returns",
  run: (code, { spy }) => code.memoize(spy(), { maxSize: 1 })("GB"),
};
const taxPercent: Call = {
  label: "`taxPercent`",
  run: (code, { watch }) => watch(code.openPricing(sources)).taxPercent("GB", "toys"),
};

export default [
  {
    name: "`taxPercent` gets its cache from `memoize`.",
    why: "Our own code should prove it before another team relies on it.",
    evidence: [{ call: taxPercent, runs: miss }],
  },
] satisfies Rule[];
