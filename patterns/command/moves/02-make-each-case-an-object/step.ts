import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make each case an object",
  reason: "A call becomes a value that holds its own arguments, so it can be kept.",
  refactoring: "Replace Function with Command",
  hints: [
    "What would you have to write down to make this call tomorrow?",
    "Write three small classes, or three functions that each return an object.",
    '`case "create": return new CreateUser(this.#directory, action.id, action.name).execute();`',
  ],
} satisfies Move;
