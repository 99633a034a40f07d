import type { Call, Rule } from "@pattern-katas/lesson";

const db = { now: () => new Date(0), write: () => {} };
const save = (name: string): Call => ({
  label: `\`${name}.save\``,
  run: (code, { watch }) => watch(new code[name]("Hello")).save(db),
});
const stamp: Call = {
  label: "the stamping in `Timestamped`",
  run: (code, { spy }) => new (code.Timestamped(code.Model))().save({ ...db, now: spy(db.now) }),
};

export default [
  {
    name: "`Article` and `Comment` are stamped by `Timestamped`.",
    why: "Otherwise the stamping has two copies again.",
    evidence: [
      { call: save("Article"), runs: stamp },
      { call: save("Comment"), runs: stamp },
    ],
  },
] satisfies Rule[];
