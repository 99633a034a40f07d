import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const onProposal: Call = {
  label: "the proposal's `perform`",
  run: (code, { watch }) => watch(new code.Proposal(details)).perform("submit", "ada"),
};
const onReview: Call = {
  label: "The review's `perform`",
  run: (code, { watch }) =>
    watch(new code.Review(new code.Proposal(details))).perform("submit", "ada"),
};
const isSeparate: Call = {
  label: "`new Review(proposal)`",
  run(code, { watch }) {
    const proposal = new code.Proposal(details);
    watch();
    return new code.Review(proposal) !== proposal;
  },
};

export default [
  {
    name: "A review is an object of its own, and passes `perform` on to the proposal's `perform`.",
    why: "The next steps give each screen something of its own, and the proposal must still decide every move.",
    evidence: [
      { holds: isSeparate, otherwise: "`new Review(proposal)` returned the proposal itself." },
      { call: onReview, runs: onProposal },
    ],
  },
] satisfies Rule[];
