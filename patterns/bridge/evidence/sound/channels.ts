export interface Mailer {
  send(mail: { to: string; subject: string; body: string; important: boolean }): Promise<void>;
}

export interface SmsGateway {
  /** Takes at most 160 characters. */
  text(phone: string, text: string): Promise<void>;
}

export interface Notice {
  readonly title: string;
  readonly lines: readonly string[];
  readonly urgent: boolean;
}

export interface Channel {
  deliver(notice: Notice): Promise<void>;
}

export class EmailChannel implements Channel {
  constructor(
    private readonly mailer: Mailer,
    private readonly to: string,
  ) {}

  deliver({ title, lines, urgent }: Notice): Promise<void> {
    return this.mailer.send({
      to: this.to,
      subject: title,
      body: lines.join("\n"),
      important: urgent,
    });
  }
}

export class SmsChannel implements Channel {
  constructor(
    private readonly gateway: SmsGateway,
    private readonly phone: string,
  ) {}

  deliver({ title, lines, urgent }: Notice): Promise<void> {
    const text = `${title}: ${lines.join("; ")}`;
    return this.gateway.text(this.phone, shorten(urgent ? `URGENT ${text}` : text));
  }
}

function shorten(text: string): string {
  if (text.length <= 160) return text;
  // The cut may land inside an emoji: drop the half that is left.
  return `${text.slice(0, 157).replace(/\p{Surrogate}$/u, "")}...`;
}
