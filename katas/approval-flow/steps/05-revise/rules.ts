import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const nextStatus: Call = {
  label: "`nextStatus`",
  run: (code) => code.nextStatus("rejected", "revise"),
};
const revise: Call = {
  label: '`perform("revise")`',
  run(code, { watch }) {
    const proposal = new code.Proposal(details);
    proposal.perform("submit", "ada");
    proposal.perform("reject", "ben");
    watch(proposal).perform("revise", "ada");
  },
};

export default [
  {
    name: "Revising is an entry in the table, and `perform` finds it there like any other move.",
    why: "The table is worth having only while it lists every move, and decides every move.",
    evidence: [
      { call: revise, runs: nextStatus },
      { written: /(return|\?) "draft"/, what: "a branch for revising", in: nextStatus, atMost: 0 },
    ],
  },
] satisfies Rule[];
