import { type State as StateObject, Subscription } from "../refactored/index.ts";
import { allows, hasAccess, next, type State } from "./index.ts";

/** A union is closed. To meet other teams' states, each value is wrapped as a state object. */
function asState(value: State): StateObject {
  const state: StateObject = { status: value.status, hasAccess: hasAccess(value) };
  // No method for a refused event: another team may spread this state into one of their own.
  for (const event of ["pay", "failPayment", "cancel", "resume"] as const) {
    if (allows(value, event)) state[event] = () => asState(next(value, event));
  }
  if (allows(value, "pause")) state.pause = (offer) => offer(state);
  return state;
}

export const cancelled = asState({ status: "cancelled" });

export function paused(resumeTo: StateObject): StateObject {
  return { ...asState({ status: "paused" }), resume: () => resumeTo };
}

export function createSubscription(): Subscription {
  return new Subscription(asState({ status: "trial" }));
}
