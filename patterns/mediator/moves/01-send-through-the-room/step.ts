import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Send through the room",
  reason: "Every message now passes one place, and the lists of peers are deleted.",
  refactoring: "Move Function",
  hints: [
    "The room already has a list of everyone. How does it differ from a member's list?",
    "Pass the room to the member's constructor. The room cannot reach `#show`, so add `receive(message)`.",
    "`send` ends with `this.#room.post(this, text)`, and `post` calls `to.receive({ from: sender.name, text })` for each member who is present and is not the sender.",
  ],
} satisfies Move;
