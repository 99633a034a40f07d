import type { Call, Rule } from "@pattern-katas/lesson";

const draw = () => "<svg/>";
const render: Call = {
  label: "`render`",
  run: (code, { watch }) => watch(new code.MarkerLayer(draw).add(1, 2, "bike", "red")).render(),
};
const renderAt: Call = {
  label: "`style.renderAt`",
  run: (code, { watch }) =>
    watch(new code.MarkerLayer(draw).add(1, 2, "bike", "red").style).renderAt(3, 4),
};

export default [
  {
    name: "A marker renders through its style's `renderAt`.",
    why: "One style can serve many markers only if each passes its own position.",
    evidence: [{ call: render, runs: renderAt }],
  },
] satisfies Rule[];
