const MAX_FAILURES = 3;

export type State =
  | { readonly status: "trial" | "active" | "paused" | "cancelled" }
  | { readonly status: "past-due"; readonly failures: number };

export type Event = "pay" | "failPayment" | "cancel" | "pause" | "resume";

type Move = (from: State) => State;

const activate: Move = () => ({ status: "active" });
const cancel: Move = () => ({ status: "cancelled" });
const pause: Move = () => ({ status: "paused" });
const countFailure: Move = (from) => {
  const failures = from.status === "past-due" ? from.failures + 1 : 1;
  return failures < MAX_FAILURES ? { status: "past-due", failures } : cancel(from);
};

/** One row for each status. A status with no row does not compile. */
const transitions: Record<State["status"], Partial<Record<Event, Move>>> = {
  trial: { pay: activate, failPayment: cancel, cancel },
  active: { pay: activate, failPayment: countFailure, cancel, pause },
  "past-due": { pay: activate, failPayment: countFailure, cancel },
  paused: { resume: activate, cancel },
  cancelled: {},
};

export function allows({ status }: State, event: Event): boolean {
  return Object.hasOwn(transitions[status], event);
}

export function next(state: State, event: Event): State {
  const move = allows(state, event) ? transitions[state.status][event] : undefined;
  if (move) return move(state);
  throw new Error(`${event}() is not allowed in status "${state.status}". Check status first.`);
}

export function hasAccess({ status }: State): boolean {
  return status !== "paused" && status !== "cancelled";
}
