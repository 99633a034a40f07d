import type { Call, Rule } from "@pattern-katas/lesson";

const finish = (method: string): Call => ({
  label: `\`${method}()\``,
  run: (code) => code.select("id").from("tickets").where("id", "=", 1).limit(1)[method](),
});
const selectQuery: Call = { label: "`selectQuery`", run: (code) => code.selectQuery("tickets") };
const where: Call = {
  label: "`where`",
  run: (code, { watch }) => watch(code.select()).where("id", "=", 1),
};

export default [
  {
    name: "`selectQuery`, `build` and `buildCount` share the code that writes each clause.",
    why: "With two copies, a fix to one lets a list disagree with its count, or with an old screen.",
    evidence: [
      { written: /" OR "/, what: "conditions joined by OR", atMost: 1 },
      { written: /" AND "/, what: "conditions joined by AND", atMost: 1 },
      { written: /ORDER BY (\$\{|["`])/, what: "an ORDER BY clause", atMost: 1 },
    ],
  },
  {
    name: "`build` and `buildCount` do not call `selectQuery`.",
    why: "Each new step would need one more argument there, or an edit to finished SQL.",
    evidence: [
      { call: finish("build"), skips: selectQuery },
      { call: finish("buildCount"), skips: selectQuery },
    ],
  },
  {
    name: "The arguments of `where` have types, and not `any`.",
    why: "A screen should learn of a wrong operator from the type checker, before it runs.",
    evidence: [{ typed: where }],
  },
] satisfies Rule[];
