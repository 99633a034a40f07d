import type { Call, Rule } from "@pattern-katas/lesson";

const db = { now: () => new Date(0), write: () => {} };
const save = (name: string): Call => ({
  label: `\`${name}.save\``,
  run: (code, { watch }) => watch(new code[name]("Hello")).save(db),
});
const errors = (name: string): Call => ({
  label: `\`${name}.errors\``,
  run: (code, { watch }) => watch(new code[name]("Hello")).errors(),
});
const stamp: Call = {
  label: "the stamping in `Timestamped`",
  run: (code, { spy }) => new (code.Timestamped(code.Model))().save({ ...db, now: spy(db.now) }),
};
const declared: Call = {
  label: "the `errors` of `Validated`",
  run: (code, { watch }) => watch(new (code.Validated(code.Model))()).errors(),
};
const undeclared = {
  written: /(?<!validates\()"(title|text) is (required|too long)"/,
  what: "a rule that is not declared with `validates`",
  atMost: 0,
};

export default [
  {
    name: "`Article` and `Comment` are built from `Timestamped` and `Validated`, and keep no copy of what those do.",
    why: "The next bug in `save` would still have to be mended in several places.",
    evidence: [
      { call: save("Article"), runs: stamp },
      { call: save("Comment"), runs: stamp },
      { written: /Cannot save/, what: "the refusal to save", atMost: 1 },
      { written: /\.write\(/, what: "the write", atMost: 1 },
    ],
  },
  {
    name: "`Article` and `Comment` declare their rules with `validates`.",
    why: "A subclass could not add a rule to a model that has an `errors` of its own.",
    evidence: [
      { call: errors("Article"), runs: declared },
      { call: errors("Comment"), runs: declared },
      { ...undeclared, under: errors("Article") },
      { ...undeclared, under: errors("Comment") },
    ],
  },
  {
    name: "`Model` knows nothing of timestamps or validation.",
    why: "A plug-in cannot add its feature to `Model`, so ours should not live there either.",
    evidence: [
      {
        written: /createdAt|updatedAt|Cannot save/,
        what: "timestamps or validation",
        in: "Model",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
