import * as naive from "./naive/index.ts";
import { cancelled, createSubscription, paused, type PauseOffer } from "./refactored/index.ts";

function tell(event: string, subject: { status: string; hasAccess: boolean }, send: () => void) {
  try {
    send();
    console.log(`  ${event.padEnd(12)} ${subject.status}${subject.hasAccess ? "" : ", no access"}`);
  } catch (error) {
    console.log(`  ${event.padEnd(12)} ${String(error)}`);
  }
}

console.log("The naive subscription has one way to stop, and no way back:");
const old = naive.createSubscription();
tell("pay", old, () => old.pay());
tell("cancel", old, () => old.cancel());
tell("pay", old, () => old.pay());

// Written here, as Retention would: a small fee keeps the account readable.
const readOnly: PauseOffer = (resumeTo) => ({
  status: "read-only",
  hasAccess: true,
  pay: () => readOnly(resumeTo),
  failPayment: () => paused(resumeTo),
  resume: () => resumeTo,
  cancel: () => cancelled,
});

console.log("\nThe refactored one passes through a state that it has never heard of:");
const subscription = createSubscription();
tell("pay", subscription, () => subscription.pay());
tell("pause", subscription, () => subscription.pause(readOnly));
tell("failPayment", subscription, () => subscription.failPayment());
tell("pay", subscription, () => subscription.pay());
tell("resume", subscription, () => subscription.resume());
