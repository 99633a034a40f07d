import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Forget a promise that rejects",
  reason: "The one thing that the shipping cache knew now serves every function.",
  passes: ["forgets a promise that rejects"],
  hints: [
    "Which line of the shipping cache has no match in `memoize`?",
    "Store the promise at once, so that callers share it. If the result is a promise, delete its entry when it rejects.",
    "`if (entry.result instanceof Promise) entry.result.catch(() => cache.delete(key));`",
  ],
} satisfies Move;
