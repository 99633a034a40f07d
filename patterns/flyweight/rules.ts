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
const twoLayers: Call = {
  label: "two layers",
  run: (code) => {
    const styleOn = (layer: typeof first) => layer.add(0, 0, "bike", "red").style;
    const first = new code.MarkerLayer(draw);
    const before = styleOn(first);
    // Go back to the first layer: a shared store that each new layer empties would lose its style.
    return styleOn(new code.MarkerLayer(draw)) !== before && styleOn(first) === before;
  },
};

export default [
  {
    name: "One piece of code makes every style, for `add` and for `recolour`.",
    why: "With two makers, both must remember to look up, freeze and store, or a look exists twice.",
    evidence: [
      { call: recolour, runs: add },
      { written: /[{,]sprite:/, what: "a style being built", atMost: 1 },
    ],
  },
  {
    name: "Each layer keeps its own styles.",
    why: "Styles that are kept outside the layer stay in memory after it has gone.",
    evidence: [{ holds: twoLayers, otherwise: "Two layers used the same store of styles." }],
  },
] satisfies Rule[];
