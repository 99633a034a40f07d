import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const follows = (status: string, ...flags: string[]) => ({
  holds: {
    label: "`status`",
    run(code, { watch }) {
      const proposal = new code.Proposal(details);
      // A flag that cannot be set is already worked out from the status, so the two always agree.
      const areSet = flags.every((flag) => Reflect.set(proposal, flag, true));
      return !areSet || watch(proposal).status === status;
    },
  } satisfies Call,
  otherwise: `With \`${flags.join("` and `")}\` set, \`status\` was not "${status}".`,
});

export default [
  {
    name: "`status` is worked out from the flags each time, and is not stored beside them.",
    why: "Callers still set the flags, so a stored status would be a fourth fact that can disagree with them.",
    evidence: [
      follows("submitted", "isSubmitted"),
      follows("approved", "isSubmitted", "isApproved"),
      follows("rejected", "isSubmitted", "isRejected"),
    ],
  },
] satisfies Rule[];
