import type { Channel, Message } from "./channel.ts";

export interface SmsGateway {
  /** Takes at most 160 characters. */
  text(phone: string, text: string): Promise<void>;
}

/** Concrete implementor: the only class that knows how short a text must be. */
export class SmsChannel implements Channel {
  readonly #gateway: SmsGateway;
  readonly #phone: string;

  constructor(gateway: SmsGateway, phone: string) {
    if (phone.trim() === "")
      throw new Error("The number is blank. Say whom the alerts should reach.");
    this.#gateway = gateway;
    this.#phone = phone;
  }

  deliver({ title, lines, urgent }: Message): Promise<void> {
    return this.#gateway.text(this.#phone, fit(`${urgent ? "URGENT " : ""}${title}: `, lines));
  }
}

const LIMIT = 160;

/** Shows the lines that fit, or the start of the first, and counts those that are left out. */
function fit(heading: string, lines: readonly string[]): string {
  const upTo = (shown: number) => heading + lines.slice(0, shown).join("; ");
  const rest = (shown: number) => ` (+${lines.length - shown} more)`;
  const whole = upTo(lines.length);
  if (whole.length <= LIMIT || lines.length <= 1) return shorten(whole, LIMIT);

  let shown = 1;
  while ((upTo(shown + 1) + rest(shown + 1)).length <= LIMIT) shown += 1;
  return shorten(upTo(shown), LIMIT - rest(shown).length) + rest(shown);
}

function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  // The cut may land inside an emoji: drop the half that is left.
  return `${text.slice(0, limit - 3).replace(/\p{Surrogate}$/u, "")}...`;
}
