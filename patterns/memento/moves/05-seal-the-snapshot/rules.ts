import type { Call, Rule } from "@pattern-katas/lesson";

const peek: Call = {
  label: "a look inside a snapshot",
  run(code) {
    const drawing = new code.Drawing();
    drawing.add("logo", 1, 2);
    return !JSON.stringify(drawing.save()).includes("logo");
  },
};

export default [
  {
    name: "A snapshot does not show its content.",
    why: "Whatever the drawing keeps private would be public in its snapshots.",
    evidence: [{ holds: peek, otherwise: "The name of a shape can be read from a snapshot." }],
  },
] satisfies Rule[];
