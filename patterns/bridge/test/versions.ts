import { digestAlert, outageAlert } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic kinds take a function, and borrow the refactored version's two channels.
const { EmailChannel, SmsChannel } = refactored;
function OutageAlert(channel) {
  return outageAlert((message) => channel.deliver(message));
}
function DigestAlert(channel) {
  return digestAlert((message) => channel.deliver(message));
}
const alertsOn = (channel) => ({ outage: OutageAlert(channel), digest: DigestAlert(channel) });
const idiomatic = {
  OutageAlert,
  DigestAlert,
  EmailChannel,
  SmsChannel,
  emailAlerts: (mailer, to) => alertsOn(new EmailChannel(mailer, to)),
  smsAlerts: (gateway, phone) => alertsOn(new SmsChannel(gateway, phone)),
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
