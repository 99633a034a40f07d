import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Stop a loop of replies",
  reason: "Only the room sees the whole exchange, so only the room can end it.",
  hints: [
    "Ada and Ben both answer every message. When is the queue empty?",
    "Count the messages since the room was last quiet. A count of one also tells you that this is the outermost call.",
    "`if (++this.#burst > MAX_BURST) throw new Error(…);`, and set `#burst` to 0 when the delivery ends.",
  ],
} satisfies Move;
