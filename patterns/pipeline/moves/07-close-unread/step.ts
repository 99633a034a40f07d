import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Close a source that was never read",
  reason: "`take(0)` no longer leaves a file open.",
  finished: ["src/closing.ts", "src/index.ts", "src/steps.ts"],
  hints: [
    "What closes a source when a generator is stopped, and has that code run before the first `next`?",
    "Write one wrapper for all the steps. It notes whether the generator has started, and replaces its `return`.",
    "In the new `return`, call `items[Symbol.iterator]().return?.()` if the generator has not started, and then call the old `return`. `take(0)` makes the same call on its items.",
  ],
} satisfies Move;
