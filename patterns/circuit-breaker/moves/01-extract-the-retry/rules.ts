import type { Call, Rule } from "@pattern-katas/lesson";

const ask: Call = {
  label: "the function that calls the carrier",
  run: (code, { spy }) => {
    const clock = { now: () => 0, schedule: () => () => {} };
    return code
      .createShipping({ quote: spy(async () => 495) }, clock)
      .quote({ postcode: "LS1 4AP", grams: 900 });
  },
};

export default [
  {
    name: "The loop does not call the carrier itself.",
    why: "A time-out and a circuit have to go between the two.",
    evidence: [{ written: /\b(for|while)\(/, what: "the loop", in: ask, atMost: 0 }],
  },
] satisfies Rule[];
