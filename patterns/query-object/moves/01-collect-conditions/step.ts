import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Collect the conditions in a list",
  reason: "A clause and its values now stay together, as data that other code can add to.",
  hints: [
    "`sql` and `params` have to grow together. What if they were one value?",
    "Leave `AND` out of the conditions, and put it between them when you join. The list may be empty, and a condition may contain `OR`.",
    'Put each `sql` in brackets, join them with `" AND "`, and use `"TRUE"` for none. Bind `conditions.flatMap(({ params }) => params)`.',
  ],
} satisfies Move;
