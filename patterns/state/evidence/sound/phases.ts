export interface Phase {
  readonly status: string;
  readonly hasAccess: boolean;
  pay?(): Phase;
  failPayment?(): Phase;
  cancel?(): Phase;
  pause?(offer: Offer): Phase;
  resume?(): Phase;
}

export type Offer = (active: Phase) => Phase;

export const cancelled: Phase = { status: "cancelled", hasAccess: false };

const live = { hasAccess: true, pay: () => active, cancel: () => cancelled };

export const trial: Phase = { ...live, status: "trial", failPayment: () => cancelled };

const active: Phase = {
  ...live,
  status: "active",
  failPayment: () => overdue(2),
  pause: (offer) => offer(active),
};

function overdue(triesLeft: number): Phase {
  return {
    ...live,
    status: "past-due",
    failPayment: () => (triesLeft > 1 ? overdue(triesLeft - 1) : cancelled),
  };
}

export const paused: Offer = (resumeTo) => ({
  status: "paused",
  hasAccess: false,
  resume: () => resumeTo,
  cancel: () => cancelled,
});
