import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let anyone subscribe",
  reason: "`openDesk` subscribes the two notices, so the desk no longer knows that senders exist.",
  passes: [
    "tells a subscriber about the order once it is complete",
    "tells listeners in the order they subscribed, each once",
    "reports a listener that throws, and still tells the rest",
  ],
  finished: ["src/index.ts"],
  hints: [
    "The list already exists. Who may add to it?",
    "Start with an empty list. `subscribe` adds a listener that is not there yet, and the constructor loses its `senders`.",
    "`if (!this.#listeners.includes(listener)) this.#listeners.push(listener);`, and in `openDesk`: `desk.subscribe(emailNotice(senders));`",
  ],
} satisfies Move;
