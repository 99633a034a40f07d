import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const onProposal: Call = {
  label: "the proposal's `perform`",
  run(code, { watch }) {
    const proposal = watch(new code.Proposal(details));
    proposal.perform("submit", "ada");
    proposal.perform("approve", "ben");
  },
};
const message = /needs a cost centre|approve your own/;

export default [
  {
    name: "The two checks of company policy are no longer in `Proposal`, under any flag or method.",
    why: "Only the caller knows whether the policy applies, and chooses by using a review or not.",
    evidence: [
      { written: message, what: "a message of the company's policy", in: "Proposal", atMost: 0 },
      {
        written: /\.(costCentre|author)\b/,
        what: "a check of the cost centre or the author",
        under: onProposal,
        atMost: 0,
      },
    ],
  },
  {
    name: "Each of the company's two checks is written once.",
    why: "With a second copy, the next reader cannot tell which one is in force.",
    evidence: [
      {
        written: /A proposal needs a cost centre/,
        what: "the message about the cost centre",
        atMost: 1,
      },
      { written: /You cannot approve your own/, what: "the message to the author", atMost: 1 },
    ],
  },
] satisfies Rule[];
