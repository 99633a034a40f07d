import { hasAccess, next } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// A union is closed. To meet states from outside, each of its values is dressed as a state object.
function asState(value) {
  const on = (event) => () => asState(next(value, event));
  return {
    status: value.status,
    hasAccess: hasAccess(value),
    pay: on("pay"),
    failPayment: on("failPayment"),
    cancel: on("cancel"),
    resume: on("resume"),
    pause(offer) {
      next(value, "pause"); // Throws unless the table allows it.
      return offer(asState(value));
    },
  };
}

const idiomatic = {
  createSubscription: () => new refactored.Subscription(asState({ status: "trial" })),
  paused: () => asState(next({ status: "active" }, "pause")),
  cancelled: asState({ status: "cancelled" }),
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
