import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Log through the layer",
  reason: "The old callers use the new layer, so logging is written once.",
  refactoring: "Replace Inline Code with Function Call",
  hints: [
    "A layer sees only the failures of what is inside it.",
    "Wrap in logging first, and in validation after that. The `catch` in `BucketStore` then has nothing to do.",
    "`if (log) store = new LoggingStore(store, flags.log);`, above the line for `validate`.",
  ],
} satisfies Move;
