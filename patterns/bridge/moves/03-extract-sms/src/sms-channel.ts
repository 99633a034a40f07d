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
    const text = `${urgent ? "URGENT " : ""}${title}: ${lines.join("; ")}`;
    return this.#gateway.text(this.#phone, shorten(text, LIMIT));
  }
}

const LIMIT = 160;

function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  // The cut may land inside an emoji: drop the half that is left.
  return `${text.slice(0, limit - 3).replace(/\p{Surrogate}$/u, "")}...`;
}
