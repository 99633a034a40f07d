import type { Call, Rule } from "@pattern-katas/lesson";

const write: Call = {
  label: "a write to a shape from `shapes`",
  run(code) {
    const drawing = new code.Drawing();
    drawing.add("logo", 1, 2);
    Reflect.set(drawing.shapes[0], "x", 99);
    return drawing.shapes[0].x === 1;
  },
};

export default [
  {
    name: "Other code cannot move a shape through `shapes`.",
    why: "A lock would stop `move`, and nothing else.",
    evidence: [{ holds: write, otherwise: "An assignment to a shape's `x` changed the drawing." }],
  },
] satisfies Rule[];
