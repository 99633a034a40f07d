import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let a digest hold a channel",
  reason: "Any kind now works with any channel, and no pair has a class.",
  refactoring: "Replace Subclass with Delegate",
  finished: ["src/alerts.ts"],
  passes: ["sends a digest on that same channel"],
  hints: [
    "What do the two digest subclasses add to their parent?",
    "Call the channel where `flush` calls `send`. Keep the `try`, which saves the notes of a failed digest.",
    "``await this.channel.deliver({ title: `Digest (${lines.length})`, lines, urgent: false });``",
  ],
} satisfies Move;
