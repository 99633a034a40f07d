import type { Call, Rule } from "@pattern-katas/lesson";

const lockIsHidden: Call = {
  label: "`shapes`, before and after `lock`",
  run(code) {
    const drawing = new code.Drawing();
    drawing.add("logo", 1, 2);
    const before = JSON.stringify(drawing.shapes);
    drawing.lock("logo");
    return JSON.stringify(drawing.shapes) === before;
  },
};
const newHistory: Call = {
  label: "the constructor of `History`",
  run: (code, { watch }) => new code.History(watch(new code.Drawing())),
};
const restore: Call = {
  label: "`restore`",
  run(code, { watch }) {
    const drawing = new code.Drawing();
    drawing.restore(watch(drawing.save()));
  },
};
// `locks`, `lockedNames` or `shapeLocks`. An underscore in front makes nothing private.
const PUBLIC_LOCKS = /[{;}](public )?(readonly )?(_*l|\w+L)ock(s|ed\w*) = (new |\[|{)/;

export default [
  {
    name: "`History` treats a drawing like any other subject, and names none of its fields.",
    why: "The next field or plug-in would need an edit here too, or undo would miss it.",
    evidence: [
      {
        written: /\b(background|shapes)\b/,
        what: "a field of the drawing",
        under: "History",
        atMost: 0,
      },
      { written: /\bDrawing\b/, what: "a special case for a drawing", in: "History", atMost: 0 },
      {
        compiles: "new code.History({ save: () => ({}), restore(_snapshot: unknown) {} });",
        otherwise: "A `History` of a plug-in, with a snapshot of its own, does not compile.",
      },
    ],
  },
  {
    name: "Locks are private: they are not a public field, and do not show in `shapes`.",
    why: "`save` and `restore` exist so that undo can cover state that no other code can reach.",
    evidence: [
      { written: PUBLIC_LOCKS, what: "a public field for the locks", in: "Drawing", atMost: 0 },
      { holds: lockIsHidden, otherwise: "Locking a shape changed what `shapes` shows." },
    ],
  },
  {
    name: "A subject and a snapshot have types, and not `any`.",
    why: "With `any`, the type checker lets other code read a snapshot, or restore something that is not one.",
    evidence: [{ typed: newHistory }, { typed: restore }],
  },
] satisfies Rule[];
