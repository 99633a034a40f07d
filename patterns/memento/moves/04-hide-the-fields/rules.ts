import type { Call, Rule } from "@pattern-katas/lesson";

const assign: Call = {
  label: "an assignment to `background`",
  run(code) {
    const drawing = new code.Drawing();
    Reflect.set(drawing, "background", "navy");
    return drawing.background === "white";
  },
};

export default [
  {
    name: "Other code can read `background`, but not assign to it.",
    why: "The fields were public only for the history.",
    evidence: [{ holds: assign, otherwise: "An assignment to `background` changed the drawing." }],
  },
] satisfies Rule[];
