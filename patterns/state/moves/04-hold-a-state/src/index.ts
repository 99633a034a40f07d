import { trial } from "./states.ts";
import { Subscription } from "./subscription.ts";

export type { State } from "./state.ts";
export { cancelled, trial } from "./states.ts";
export { Subscription };

export function createSubscription(): Subscription {
  return new Subscription(trial);
}
