import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Remove the flags from the store",
  reason: "`save` is one line again, and only `createStore` knows what a flag is.",
  refactoring: "Remove Flag Argument",
  hints: [
    "What is left of `save` without the timer?",
    "`createStore` starts with a plain store, and wraps it from the inside out: timing, logging, validation.",
    "`let store: Store = new BucketStore(bucket);`, then `if (timer) store = new TimingStore(store, timer);` and the other two.",
  ],
} satisfies Move;
