import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const onProposal: Call = {
  label: "the proposal's `perform`",
  run: (code, { watch }) => watch(new code.Proposal(details)).perform("submit", "ada"),
};
const actionsFor: Call = {
  label: "`actionsFor`",
  run: (code, { watch }) => watch(new code.Review(new code.Proposal(details))).actionsFor("ben"),
};
const ownCheck =
  /"(draft|submitted|rejected)"|\.(author|costCentre)\b|approvers\.(includes|some|indexOf)/;

export default [
  {
    name: "`actionsFor` finds out without trying an action, even on a copy.",
    why: "When checking is separate from doing, drawing the buttons cannot change anything.",
    evidence: [{ call: actionsFor, skips: onProposal }],
  },
  {
    name: "`actionsFor` uses the checks that `perform` makes, and has no copy of them.",
    why: "With two copies, a change to one would bring back buttons that cannot be pressed.",
    evidence: [{ written: ownCheck, what: "a check of its own", in: actionsFor, atMost: 0 }],
  },
] satisfies Rule[];
