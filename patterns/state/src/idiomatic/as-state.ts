import { type State as StateObject, Subscription } from "../refactored/index.ts";
import { type Event, hasAccess, next, type State } from "./index.ts";

/** A union is closed. To meet other teams' states, each value is wrapped as a state object. */
function asState(value: State): StateObject {
  const on = (event: Event) => () => asState(next(value, event));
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

export const cancelled = asState({ status: "cancelled" });

export function paused(resumeTo: StateObject): StateObject {
  return { ...asState({ status: "paused" }), resume: () => resumeTo };
}

export function createSubscription(): Subscription {
  return new Subscription(asState({ status: "trial" }));
}
