import type { Call, Rule } from "@pattern-katas/lesson";

const walk: Call = {
  label: "a payment and three failures, starting from `trial`",
  run({ trial }) {
    let state = trial;
    const seen = ["pay", "failPayment", "failPayment", "failPayment"].map((event) => {
      state = state[event]();
      return state.status;
    });
    return seen.join() === "active,past-due,past-due,cancelled";
  },
};

export default [
  {
    name: "The states lead from `trial` to `cancelled` as a subscription does.",
    why: "They are about to replace the three fields.",
    evidence: [
      { exports: "trial" },
      {
        holds: walk,
        otherwise:
          "A payment and three failures did not lead to active, past due, past due and cancelled.",
      },
    ],
  },
] satisfies Rule[];
