import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const keepsNoMessage: Call = {
  label: "`perform`",
  run(code, { watch }) {
    const proposal = watch(new code.Proposal(details));
    proposal.perform("approve", "ben");
    return !Object.values(proposal).flat().includes("You cannot approve this proposal now.");
  },
};
const message = /this proposal now|You have already approved/;

export default [
  {
    name: "`Proposal` writes and stores no message, under any name.",
    why: "The proposal decides what is possible. How to say so depends on the screen, so that is the review's job.",
    evidence: [
      { written: message, what: "a message for the screen", in: "Proposal", atMost: 0 },
      {
        holds: keepsNoMessage,
        otherwise: "After a refusal, the proposal still holds the message.",
      },
    ],
  },
] satisfies Rule[];
