import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Mute by name",
  reason: "The room outlives its members, so a mute survives when they leave.",
  passes: [
    "hides a muted speaker from that listener only, and in one direction",
    "lifts one mute and keeps the listener's others",
    "keeps a mute when both people leave and come back",
  ],
  hints: [
    "A member who joins again is a new object. What stays the same?",
    "Keep a map from a listener's name to the names that they have muted, and consult it in the room's loop.",
    "`return !this.#mutedBy.get(listener.name)?.has(speaker.name);`",
  ],
} satisfies Move;
