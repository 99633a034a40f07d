import type { Call, Rule } from "@pattern-katas/lesson";

const arrows: Call = {
  label: "the arrows that leave `trial`",
  run: ({ trial }) =>
    [trial.pay(), trial.failPayment(), trial.pay().cancel()].map(({ status }) => status).join() ===
    "active,cancelled,cancelled",
};

export default [
  {
    name: "`trial` leads to active or to cancelled, as a subscription does.",
    why: "These states are about to replace the flags.",
    evidence: [
      { exports: "trial" },
      {
        holds: arrows,
        otherwise:
          "A payment must lead from trial to active. A failure on trial, or a cancel when active, must lead to cancelled.",
      },
    ],
  },
] satisfies Rule[];
