import type { State } from "./state.ts";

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
  cancel: () => cancelled,
};

export const cancelled: State = { status: "cancelled", hasAccess: false };
