import type { Call, Rule } from "@pattern-katas/lesson";
import { endless } from "../../test/support/endless.ts";

const log = ["09:00:01 ERROR disk full", "09:00:02 ERROR gave up"];

const report: Call = {
  label: "`errorReport`",
  run: (code) => code.errorReport(log),
};
const parseLines: Call = {
  label: "`parseLines`",
  run: (code) => [...code.parseLines(log)],
};
const isLazy: Call = {
  label: "`parseLines`",
  run: (code) => {
    const lines = endless(() => log[0]);
    const [first] = code.parseLines(lines);
    return first.level === "ERROR" && lines.read === 1;
  },
};

export default [
  {
    name: "`errorReport` gets its entries from `parseLines`, one at a time.",
    why: "Support needs the same parsing, on a log that never ends.",
    evidence: [
      { exports: "parseLines" },
      { call: report, runs: parseLines },
      { holds: isLazy, otherwise: "The first entry did not come from reading just one line." },
    ],
  },
] satisfies Rule[];
