import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the directory",
  reason: "A command needs something to act on that is not the whole console.",
  refactoring: "Extract Class",
  hints: [
    "Which lines of `handle` are about users, and which are about actions?",
    "The new class takes the map, both error messages and the body of `users`.",
    '`case "create": return this.#directory.add(action.id, action.name);`, and `add` throws if the id is taken.',
  ],
} satisfies Move;
