import type { State } from "./state.ts";

const MAX_FAILURES = 3;

// A state with no data of its own can be one object, shared by every subscription.
export const trial: State = {
  status: "trial",
  hasAccess: true,
  pay: () => active,
  failPayment: () => cancelled,
  cancel: () => cancelled,
};

const active: State = {
  status: "active",
  hasAccess: true,
  pay: () => active,
  failPayment: () => pastDue(1),
  cancel: () => cancelled,
};

/** Concrete state: owns the count, which means nothing in any other state. */
function pastDue(failures: number): State {
  return {
    status: "past-due",
    hasAccess: true,
    pay: () => active,
    failPayment: () => (failures + 1 < MAX_FAILURES ? pastDue(failures + 1) : cancelled),
    cancel: () => cancelled,
  };
}

export const cancelled: State = { status: "cancelled", hasAccess: false };
