import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let an outage hold a channel",
  reason: "Two subclasses with the same body become one class that calls its channel.",
  refactoring: "Replace Subclass with Delegate",
  passes: [
    "raises an outage on a channel that the caller wrote",
    "gives a new channel the whole message, however long",
  ],
  hints: [
    "The two outage subclasses differ only in which channel they call.",
    "Extend `Alert`, and call its channel where `raise` calls `send`. The class is no longer abstract.",
    "``return this.channel.deliver({ title: `${service} is down`, lines: [reason], urgent: true });``",
  ],
} satisfies Move;
