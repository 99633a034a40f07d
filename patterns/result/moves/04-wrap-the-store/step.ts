import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Wrap the store's errors",
  reason: "A broken store is the fourth kind, so there is one list of what can go wrong.",
  finished: ["src/errors.ts"],
  hints: [
    "How would a till tell a broken store from a bug in our code?",
    "Add an error class with the message for 500. Put a `try` around the two store calls only.",
    "Write `fromStore(call)`, which returns `call()` and, in its `catch`, throws `new StoreDown(cause)`. That constructor calls `super(message, { cause })`.",
  ],
} satisfies Move;
