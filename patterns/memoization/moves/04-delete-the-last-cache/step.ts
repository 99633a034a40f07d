import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Delete the shipping cache",
  reason: "`openPricing` now only says which functions are worth remembering.",
  refactoring: "Replace Inline Code with Function Call",
  finished: ["src/index.ts"],
  hints: [
    "Is there a line left in `shippingCents` that `memoize` lacks?",
    "Wrap it as you wrapped `taxPercent`, and delete the `Map`.",
    "`const quote = memoize(sources.shippingCents.bind(sources));`",
  ],
} satisfies Move;
