import { Alert, DigestAlert, OutageAlert } from "./alerts.ts";
import type { Channel } from "./channel.ts";
import { EmailChannel, type Mailer } from "./email-channel.ts";
import { SmsChannel, type SmsGateway } from "./sms-channel.ts";

export type { Message } from "./channel.ts";
export type { Channel, Mailer, SmsGateway };
export { Alert, DigestAlert, EmailChannel, OutageAlert, SmsChannel };

export interface Alerts {
  readonly outage: OutageAlert;
  readonly digest: DigestAlert;
}

export function emailAlerts(mailer: Mailer, to: string): Alerts {
  return alertsOn(new EmailChannel(mailer, to));
}

export function smsAlerts(gateway: SmsGateway, phone: string): Alerts {
  return alertsOn(new SmsChannel(gateway, phone));
}

function alertsOn(channel: Channel): Alerts {
  return { outage: new OutageAlert(channel), digest: new DigestAlert(channel) };
}
