import type { Call, Rule } from "@pattern-katas/lesson";

const db = { now: () => new Date(0), write: () => {} };
const save = (name: string): Call => ({
  label: `\`${name}.save\``,
  run: (code, { watch }) => watch(new code[name]("Hello")).save(db),
});
const stamp: Call = {
  label: "the code that stamps an article",
  run: (code, { spy }) => new code.Article("Hello").save({ ...db, now: spy(db.now) }),
};

export default [
  {
    name: "Articles and comments are stamped by the same code.",
    why: "A feature must be in one place before other models can take it.",
    evidence: [{ call: save("Comment"), runs: stamp }],
  },
] satisfies Rule[];
