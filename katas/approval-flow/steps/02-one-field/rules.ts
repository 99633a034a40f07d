import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const everyMove: Call = {
  label: "`perform`",
  run(code, { watch }) {
    const proposals = [new code.Proposal(details), new code.Proposal(details)];
    watch();
    for (const proposal of proposals) proposal.perform("submit", "ada");
    proposals[0].perform("approve", "ben");
    proposals[1].perform("reject", "ben");
  },
};
const flag = /[.#]\w*(submitted|approved|rejected) = true|this\.[#\w.]+ = true/i;

export default [
  {
    name: "`perform` stores the status itself, and sets no flag, not even a private one.",
    why: "Hidden flags can still be set in ways that mean nothing. One field holds one status.",
    evidence: [{ written: flag, what: "a flag", under: everyMove, atMost: 0 }],
  },
] satisfies Rule[];
