import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Fail in one way",
  reason:
    "`null` and the store's own errors become two more kinds, so there is one list of what can go wrong.",
  finished: ["src/errors.ts"],
  hints: [
    "`spend` can still end in `null`, or in an error that nobody here wrote.",
    "Add two error classes, with the messages that `postPayment` sends for 404 and 500. Put a `try` around the store calls only.",
    "Write `fromStore(call)`, which returns `call()` and, in its `catch`, throws `new StoreDown(cause)`. That constructor calls `super(message, { cause })`.",
  ],
} satisfies Move;
