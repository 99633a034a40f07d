import { Alert, DigestAlert, OutageAlert } from "./alerts.ts";
import { EmailChannel, type Mailer } from "./email-channel.ts";
import { SmsChannel, type SmsGateway } from "./sms-channel.ts";

export type { Channel, Message } from "./channel.ts";
export type { Mailer, SmsGateway };
export { Alert, DigestAlert, EmailChannel, OutageAlert, SmsChannel };

export interface Alerts {
  readonly outage: OutageAlert;
  readonly digest: DigestAlert;
}

export function emailAlerts(mailer: Mailer, to: string): Alerts {
  const channel = new EmailChannel(mailer, to);
  return { outage: new OutageAlert(channel), digest: new DigestAlert(channel) };
}

export function smsAlerts(gateway: SmsGateway, phone: string): Alerts {
  const channel = new SmsChannel(gateway, phone);
  return { outage: new OutageAlert(channel), digest: new DigestAlert(channel) };
}
