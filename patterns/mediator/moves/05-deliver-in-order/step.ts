import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Deliver in order",
  reason: "A reply waits in the room's queue, so it cannot overtake its question.",
  passes: ["shows everyone the question before a member's automatic reply"],
  hints: [
    "When Ben replies from inside `show`, the room is halfway through its loop.",
    "Push one entry for each person who should get the message. Empty the queue only if no outer call is doing so.",
    "`this.#queue.push({ to, message })`, and then deliver unless a flag says that a delivery is running.",
  ],
} satisfies Move;
