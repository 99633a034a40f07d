import type { Channel, Message } from "./channel.ts";

export interface Mailer {
  send(mail: { to: string; subject: string; body: string; important: boolean }): Promise<void>;
}

export class EmailChannel implements Channel {
  readonly #mailer: Mailer;
  readonly #to: string;

  constructor(mailer: Mailer, to: string) {
    if (to.trim() === "")
      throw new Error("The address is blank. Say whom the alerts should reach.");
    this.#mailer = mailer;
    this.#to = to;
  }

  deliver({ title, lines, urgent }: Message): Promise<void> {
    // A subject is a header, and a line break in it would start another.
    const subject = title.replaceAll(/[\r\n]+/g, " ");
    const body = lines.join("\n");
    return this.#mailer.send({ to: this.#to, subject, body, important: urgent });
  }
}
