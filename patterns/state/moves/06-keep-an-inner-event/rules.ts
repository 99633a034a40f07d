import type { Call, Rule } from "@pattern-katas/lesson";

const cancelInsidePause: Call = {
  label: "an offer that cancels the subscription",
  run(code) {
    const subscription = code.createSubscription();
    subscription.pay();
    try {
      subscription.pause((active) => {
        subscription.cancel();
        return active;
      });
      return false;
    } catch {
      return subscription.status === "cancelled";
    }
  },
};

export default [
  {
    name: "A cancellation from inside an offer stands, and `pause` throws.",
    why: "A customer who cancelled would be charged again.",
    evidence: [
      {
        holds: cancelInsidePause,
        otherwise: "`pause` did not throw and leave the subscription cancelled.",
      },
    ],
  },
] satisfies Rule[];
