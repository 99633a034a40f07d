import { EmailChannel, SmsChannel } from "./channels.ts";
import type { Channel, Mailer, SmsGateway } from "./channels.ts";

export * from "./channels.ts";

export class OutageAlert {
  constructor(private readonly channel: Channel) {}

  raise(service: string, reason: string): Promise<void> {
    return this.channel.deliver({ title: `${service} is down`, lines: [reason], urgent: true });
  }
}

export class DigestAlert {
  private readonly waiting: string[] = [];

  constructor(private readonly channel: Channel) {}

  note(line: string): void {
    this.waiting.push(line);
  }

  async flush(): Promise<void> {
    const lines = this.waiting.splice(0);
    if (lines.length === 0) return;
    try {
      await this.channel.deliver({ title: `Digest (${lines.length})`, lines, urgent: false });
    } catch (error) {
      this.waiting.unshift(...lines);
      throw error;
    }
  }
}

const alertsOn = (channel: Channel) => ({
  outage: new OutageAlert(channel),
  digest: new DigestAlert(channel),
});

export const emailAlerts = (mailer: Mailer, to: string) => alertsOn(new EmailChannel(mailer, to));

export const smsAlerts = (gateway: SmsGateway, phone: string) =>
  alertsOn(new SmsChannel(gateway, phone));
