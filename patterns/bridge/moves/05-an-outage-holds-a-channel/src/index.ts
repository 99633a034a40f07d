import { Alert, OutageAlert } from "./alerts.ts";
import { EmailChannel, type Mailer } from "./email-channel.ts";
import { SmsChannel, type SmsGateway } from "./sms-channel.ts";

export type { Channel, Message } from "./channel.ts";
export type { Mailer, SmsGateway };
export { Alert, EmailChannel, OutageAlert, SmsChannel };

abstract class DigestAlert {
  #notes: string[] = [];

  note(line: string): void {
    this.#notes.push(line);
  }

  async flush(): Promise<void> {
    const notes = this.#notes.splice(0);
    if (notes.length === 0) return;
    try {
      await this.send(`Digest (${notes.length})`, notes);
    } catch (error) {
      this.#notes = [...notes, ...this.#notes];
      throw error;
    }
  }

  protected abstract send(title: string, notes: string[]): Promise<void>;
}

export function emailAlerts(mailer: Mailer, to: string): Alerts {
  const channel = new EmailChannel(mailer, to);
  class EmailDigestAlert extends DigestAlert {
    protected send(title: string, notes: string[]) {
      return channel.deliver({ title, lines: notes, urgent: false });
    }
  }
  return { outage: new OutageAlert(channel), digest: new EmailDigestAlert() };
}

export function smsAlerts(gateway: SmsGateway, phone: string): Alerts {
  const channel = new SmsChannel(gateway, phone);
  class SmsDigestAlert extends DigestAlert {
    protected send(title: string, notes: string[]) {
      return channel.deliver({ title, lines: notes, urgent: false });
    }
  }
  return { outage: new OutageAlert(channel), digest: new SmsDigestAlert() };
}

export interface Alerts {
  readonly outage: OutageAlert;
  readonly digest: DigestAlert;
}
