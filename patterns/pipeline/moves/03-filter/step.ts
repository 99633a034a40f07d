import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Make the `if` a step",
  reason: "What to keep becomes a parameter, and the looping is written once.",
  refactoring: "Extract Function",
  hints: [
    "`filter` does not filter. It returns a function that does.",
    "Return a generator function that loops over its items.",
    "`export function filter<Item>(keep: (item: Item) => boolean): Step<Item, Item>` returns `function* (items) { for (const item of items) if (keep(item)) yield item; }`.",
  ],
} satisfies Move;
