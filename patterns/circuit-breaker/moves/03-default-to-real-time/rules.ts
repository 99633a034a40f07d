import type { Call, Rule } from "@pattern-katas/lesson";

const noClock: Call = {
  label: "a quote with no clock",
  run: async (code) => {
    let attempts = 0;
    const quote = async () => {
      attempts += 1;
      if (attempts === 1) throw new Error("dropped");
      return 495;
    };
    try {
      return (await code.createShipping({ quote }).quote({ postcode: "N1", grams: 100 })) === 495;
    } catch {
      return false;
    }
  },
};

export default [
  {
    name: "Without a clock, a quote is still tried again.",
    why: "The basket page would get a `TypeError` in place of a price.",
    evidence: [
      {
        holds: noClock,
        otherwise: "`createShipping(carrier)` gave no price after one dropped request.",
      },
    ],
  },
] satisfies Rule[];
