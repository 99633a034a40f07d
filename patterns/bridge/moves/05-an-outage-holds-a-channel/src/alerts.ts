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
