import type { Channel } from "./channel.ts";

/** Abstraction: decides what to say and when. Its one field is the bridge. */
export abstract class Alert {
  protected readonly channel: Channel;

  constructor(channel: Channel) {
    this.channel = channel;
  }
}

/** Refined abstraction: each kind has the methods that suit its callers. */
export class OutageAlert extends Alert {
  raise(service: string, reason: string): Promise<void> {
    return this.channel.deliver({ title: `${service} is down`, lines: [reason], urgent: true });
  }
}

export class DigestAlert extends Alert {
  #notes: string[] = [];

  note(line: string): void {
    this.#notes.push(line);
  }

  async flush(): Promise<void> {
    // Taken before the wait, so that a second flush cannot send them too.
    const lines = this.#notes.splice(0);
    if (lines.length === 0) return;
    try {
      await this.channel.deliver({ title: `Digest (${lines.length})`, lines, urgent: false });
    } catch (error) {
      this.#notes = [...lines, ...this.#notes];
      throw error;
    }
  }
}
