import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give every alert a channel",
  reason: "The bridge is this one field, and every kind of alert will inherit it.",
  hints: [
    "What does every kind of alert need, whatever it says?",
    "The class has one field and a constructor. It has no methods, since `raise` and `flush` have nothing in common.",
    "`export abstract class Alert { protected readonly channel: Channel; constructor(channel: Channel) { this.channel = channel; } }`",
  ],
} satisfies Move;
