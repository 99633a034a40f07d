import type { Call, Rule } from "@pattern-katas/lesson";

const record: Call = {
  label: "`record`",
  run: (code, { watch }) => watch(new code.History(new code.Drawing())).record(),
};
const save: Call = {
  label: "`drawing.save`",
  run: (code, { watch }) => watch(new code.Drawing()).save(),
};

export default [
  {
    name: "`record` asks the drawing for a snapshot.",
    why: "Only the drawing should know which fields there are to copy.",
    evidence: [{ call: record, runs: save }],
  },
] satisfies Rule[];
