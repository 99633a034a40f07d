import type { Channel } from "./channel.ts";

/** Abstraction: decides what to say and when. Its one field is the bridge. */
export abstract class Alert {
  protected readonly channel: Channel;

  constructor(channel: Channel) {
    this.channel = channel;
  }
}
