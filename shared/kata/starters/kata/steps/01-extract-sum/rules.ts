import type { Call, Rule } from "@pattern-katas/lesson";

const average: Call = { label: "`average`", run: (code) => code.average([1, 2]) };
const sum: Call = { label: "`sum`", run: (code) => code.sum([1, 2]) };

export default [
  {
    name: "`average` adds up by calling `sum`.",
    why: "With a loop of its own, a fault in adding up would have to be mended twice.",
    evidence: [{ call: average, runs: sum }],
  },
] satisfies Rule[];
