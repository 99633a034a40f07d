import { trial, type Offer, type Phase } from "./phases.ts";

export { cancelled, paused } from "./phases.ts";

export function createSubscription() {
  let phase: Phase = trial;

  function enter(event: string, next: Phase | undefined): void {
    if (!next) throw new Error(`${event}() is not allowed in status "${phase.status}".`);
    phase = next;
  }

  return {
    get status() {
      return phase.status;
    },
    get hasAccess() {
      return phase.hasAccess;
    },
    pay: () => enter("pay", phase.pay?.()),
    failPayment: () => enter("failPayment", phase.failPayment?.()),
    cancel: () => enter("cancel", phase.cancel?.()),
    pause: (offer: Offer) => enter("pause", phase.pause?.(offer)),
    resume: () => enter("resume", phase.resume?.()),
  };
}
