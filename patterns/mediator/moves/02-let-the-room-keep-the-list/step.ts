import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the room know who is present",
  reason: "Presence is a fact about the group, so it is kept once, by the room.",
  refactoring: "Move Field",
  hints: [
    "Two things now say whether Ada is here. Which of them can you delete?",
    "Keep the members in a `Set`. Loop over a copy, and check that each one is still in the set.",
    "`leave() { this.#room.remove(this); }`, and `post` begins with `if (!this.#present.has(sender)) throw new Error(…)`.",
  ],
} satisfies Move;
