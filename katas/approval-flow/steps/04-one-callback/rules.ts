import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const isGone = (callback: string) => ({
  holds: {
    label: "`perform`",
    run(code, { watch }) {
      const proposal = new code.Proposal(details);
      if (callback in proposal) return false;
      let wasCalled = false;
      proposal[callback] = () => (wasCalled = true);
      watch(proposal).perform("submit", "ada");
      proposal.perform(callback === "onRejected" ? "reject" : "approve", "ben");
      return !wasCalled;
    },
  } satisfies Call,
  otherwise: `\`Proposal\` still has \`${callback}\`.`,
});

export default [
  {
    name: "`onSubmitted`, `onApproved` and `onRejected` are gone.",
    why: "While they stay, callers will use them, and will expect one more for each new move.",
    evidence: ["onSubmitted", "onApproved", "onRejected"].map(isGone),
  },
  {
    name: "`onChange` is passed the new status, with no separate call for each move.",
    why: "A new move would need one more such call, and could forget it.",
    evidence: [
      {
        written: /onChange \("(submitted|rejected)"/,
        what: "a call of `onChange` for one move",
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
