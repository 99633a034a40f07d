import type { Call, Rule } from "@pattern-katas/lesson";

const draw = () => "<svg/>";
const add: Call = {
  label: "the code that draws for `add`",
  run: (code, { spy }) => new code.MarkerLayer(spy(draw)).add(0, 0, "bike", "red"),
};
const recolour: Call = {
  label: "`recolour`",
  run: (code, { watch }) =>
    watch(new code.MarkerLayer(draw).add(0, 0, "bike", "red")).recolour("green"),
};

export default [
  {
    name: "One piece of code makes every style, for `add` and for `recolour`.",
    why: "With two makers, both must remember to look up, freeze and store, or a look exists twice.",
    evidence: [{ call: recolour, runs: add }],
  },
] satisfies Rule[];
