import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The channels are added beside the four subclasses",
    refusedBy: "`emailAlerts` and `smsAlerts` join the exported alerts to the exported channels.",
    edits: [
      {
        file: "index.ts",
        find: `
abstract class OutageAlert {
  raise(service: string, reason: string): Promise<void> {
`,
        replace: `
abstract class OutageBase {
  raise(service: string, reason: string): Promise<void> {
`,
      },
      {
        file: "index.ts",
        find: `
abstract class DigestAlert {
  #notes: string[] = [];
`,
        replace: `
abstract class DigestBase {
  #notes: string[] = [];
`,
      },
      {
        file: "index.ts",
        find: `export function emailAlerts(mailer: Mailer, to: string): Alerts {
  class EmailOutageAlert extends OutageAlert {
    protected send(title: string, reason: string) {
`,
        replace: `export function emailAlerts(mailer: Mailer, to: string): Alerts {
  class EmailOutageAlert extends OutageBase {
    protected send(title: string, reason: string) {
`,
      },
      {
        file: "index.ts",
        find: `  }
  class EmailDigestAlert extends DigestAlert {
    protected send(title: string, notes: string[]) {
`,
        replace: `  }
  class EmailDigestAlert extends DigestBase {
    protected send(title: string, notes: string[]) {
`,
      },
      {
        file: "index.ts",
        find: `export function smsAlerts(gateway: SmsGateway, phone: string): Alerts {
  class SmsOutageAlert extends OutageAlert {
    protected send(title: string, reason: string) {
`,
        replace: `export function smsAlerts(gateway: SmsGateway, phone: string): Alerts {
  class SmsOutageAlert extends OutageBase {
    protected send(title: string, reason: string) {
`,
      },
      {
        file: "index.ts",
        find: `  }
  class SmsDigestAlert extends DigestAlert {
    protected send(title: string, notes: string[]) {
`,
        replace: `  }
  class SmsDigestAlert extends DigestBase {
    protected send(title: string, notes: string[]) {
`,
      },
      {
        file: "index.ts",
        find: `export interface Alerts {
  readonly outage: OutageAlert;
  readonly digest: DigestAlert;
}
`,
        replace: `export interface Alerts {
  readonly outage: OutageBase;
  readonly digest: DigestBase;
}
`,
      },
      {
        file: "index.ts",
        append: `
export interface Notice {
  readonly title: string;
  readonly lines: readonly string[];
  readonly urgent: boolean;
}

export interface Channel {
  deliver(notice: Notice): Promise<void>;
}

export class EmailChannel implements Channel {
  constructor(private readonly mailer: Mailer, private readonly to: string) {}

  deliver({ title, lines, urgent }: Notice): Promise<void> {
    return this.mailer.send({ to: this.to, subject: title, body: lines.join("\\n"), important: urgent });
  }
}

export class SmsChannel implements Channel {
  constructor(private readonly gateway: SmsGateway, private readonly phone: string) {}

  deliver({ title, lines, urgent }: Notice): Promise<void> {
    const text = \`\${title}: \${lines.join("; ")}\`;
    return this.gateway.text(this.phone, shorten(urgent ? \`URGENT \${text}\` : text));
  }
}

export class OutageAlert extends OutageBase {
  constructor(private readonly channel: Channel) {
    super();
  }
  protected send(title: string, reason: string) {
    return this.channel.deliver({ title, lines: [reason], urgent: true });
  }
}

export class DigestAlert extends DigestBase {
  constructor(private readonly channel: Channel) {
    super();
  }
  protected send(title: string, lines: string[]) {
    return this.channel.deliver({ title, lines, urgent: false });
  }
}
`,
      },
    ],
  },
  {
    title: "The four subclasses stay, and forward to the channels",
    refusedBy: "`emailAlerts` and `smsAlerts` join the exported alerts to the exported channels.",
    edits: [
      {
        file: "index.ts",
        find: `
abstract class OutageAlert {
  raise(service: string, reason: string): Promise<void> {
`,
        replace: `
abstract class OutageBase {
  raise(service: string, reason: string): Promise<void> {
`,
      },
      {
        file: "index.ts",
        find: `
abstract class DigestAlert {
  #notes: string[] = [];
`,
        replace: `
abstract class DigestBase {
  #notes: string[] = [];
`,
      },
      {
        file: "index.ts",
        find: `export function emailAlerts(mailer: Mailer, to: string): Alerts {
  class EmailOutageAlert extends OutageAlert {
    protected send(title: string, reason: string) {
      return mailer.send({ to, subject: title, body: reason, important: true });
    }
  }
  class EmailDigestAlert extends DigestAlert {
    protected send(title: string, notes: string[]) {
      return mailer.send({ to, subject: title, body: notes.join("\\n"), important: false });
    }
`,
        replace: `export function emailAlerts(mailer: Mailer, to: string): Alerts {
  class EmailOutageAlert extends OutageBase {
    protected send(title: string, reason: string) {
      return new EmailChannel(mailer, to).deliver({ title, lines: [reason], urgent: true });
    }
  }
  class EmailDigestAlert extends DigestBase {
    protected send(title: string, notes: string[]) {
      return new EmailChannel(mailer, to).deliver({ title, lines: notes, urgent: false });
    }
`,
      },
      {
        file: "index.ts",
        find: `export function smsAlerts(gateway: SmsGateway, phone: string): Alerts {
  class SmsOutageAlert extends OutageAlert {
    protected send(title: string, reason: string) {
      return gateway.text(phone, shorten(\`URGENT \${title}: \${reason}\`));
    }
  }
  class SmsDigestAlert extends DigestAlert {
    protected send(title: string, notes: string[]) {
      return gateway.text(phone, shorten(\`\${title}: \${notes.join("; ")}\`));
    }
`,
        replace: `export function smsAlerts(gateway: SmsGateway, phone: string): Alerts {
  class SmsOutageAlert extends OutageBase {
    protected send(title: string, reason: string) {
      return new SmsChannel(gateway, phone).deliver({ title, lines: [reason], urgent: true });
    }
  }
  class SmsDigestAlert extends DigestBase {
    protected send(title: string, notes: string[]) {
      return new SmsChannel(gateway, phone).deliver({ title, lines: notes, urgent: false });
    }
`,
      },
      {
        file: "index.ts",
        find: `export interface Alerts {
  readonly outage: OutageAlert;
  readonly digest: DigestAlert;
}
`,
        replace: `export interface Alerts {
  readonly outage: OutageBase;
  readonly digest: DigestBase;
}
`,
      },
      {
        file: "index.ts",
        append: `
export interface Notice {
  readonly title: string;
  readonly lines: readonly string[];
  readonly urgent: boolean;
}

export interface Channel {
  deliver(notice: Notice): Promise<void>;
}

export class EmailChannel implements Channel {
  constructor(private readonly mailer: Mailer, private readonly to: string) {}

  deliver({ title, lines, urgent }: Notice): Promise<void> {
    return this.mailer.send({ to: this.to, subject: title, body: lines.join("\\n"), important: urgent });
  }
}

export class SmsChannel implements Channel {
  constructor(private readonly gateway: SmsGateway, private readonly phone: string) {}

  deliver({ title, lines, urgent }: Notice): Promise<void> {
    const text = \`\${title}: \${lines.join("; ")}\`;
    return this.gateway.text(this.phone, shorten(urgent ? \`URGENT \${text}\` : text));
  }
}

export class OutageAlert extends OutageBase {
  constructor(private readonly channel: Channel) {
    super();
  }
  protected send(title: string, reason: string) {
    return this.channel.deliver({ title, lines: [reason], urgent: true });
  }
}

export class DigestAlert extends DigestBase {
  constructor(private readonly channel: Channel) {
    super();
  }
  protected send(title: string, lines: string[]) {
    return this.channel.deliver({ title, lines, urgent: false });
  }
}
`,
      },
    ],
  },
] satisfies Shortcut[];
