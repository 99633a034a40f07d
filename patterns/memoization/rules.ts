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
const shippingCents: Call = {
  label: "`shippingCents`",
  run: (code, { watch }) => watch(code.openPricing(sources)).shippingCents("N1", 100),
};
const wrap: Call = { label: "`memoize`", run: (code) => code.memoize(() => 0, { maxSize: 1 }) };

export default [
  {
    name: "`openPricing` gets both of its caches from `memoize`, and keeps none of its own.",
    why: "A fix to the keys or the limit would not reach that cache.",
    evidence: [
      { call: taxPercent, runs: miss },
      { call: shippingCents, runs: miss },
      { written: /new Map\b/, what: "a `Map`", in: "openPricing", atMost: 0 },
    ],
  },
  {
    name: "The parameters of `memoize` have types, and not `any`.",
    why: "Search's three functions would lose their types when they are wrapped.",
    evidence: [
      { typed: wrap },
      {
        compiles: `const double = code.memoize((n: number) => n * 2, { maxSize: 1 });
          // @ts-expect-error
          double("two");`,
        otherwise:
          "A memoized function of a number also accepts text: it has lost the types of `fn`.",
      },
    ],
  },
] satisfies Rule[];
