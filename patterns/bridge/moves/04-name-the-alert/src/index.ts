import { EmailChannel, type Mailer } from "./email-channel.ts";
import { SmsChannel, type SmsGateway } from "./sms-channel.ts";

export { Alert } from "./alerts.ts";
export type { Channel, Message } from "./channel.ts";
export type { Mailer, SmsGateway };
export { EmailChannel, SmsChannel };

abstract class OutageAlert {
  raise(service: string, reason: string): Promise<void> {
    return this.send(`${service} is down`, reason);
  }

  protected abstract send(title: string, reason: string): Promise<void>;
}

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
  class EmailOutageAlert extends OutageAlert {
    protected send(title: string, reason: string) {
      return channel.deliver({ title, lines: [reason], urgent: true });
    }
  }
  class EmailDigestAlert extends DigestAlert {
    protected send(title: string, notes: string[]) {
      return channel.deliver({ title, lines: notes, urgent: false });
    }
  }
  return { outage: new EmailOutageAlert(), digest: new EmailDigestAlert() };
}

export function smsAlerts(gateway: SmsGateway, phone: string): Alerts {
  const channel = new SmsChannel(gateway, phone);
  class SmsOutageAlert extends OutageAlert {
    protected send(title: string, reason: string) {
      return channel.deliver({ title, lines: [reason], urgent: true });
    }
  }
  class SmsDigestAlert extends DigestAlert {
    protected send(title: string, notes: string[]) {
      return channel.deliver({ title, lines: notes, urgent: false });
    }
  }
  return { outage: new SmsOutageAlert(), digest: new SmsDigestAlert() };
}

export interface Alerts {
  readonly outage: OutageAlert;
  readonly digest: DigestAlert;
}
