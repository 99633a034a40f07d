import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Pass in the stock and the notifier",
  reason: "`createShop` is now the composition root: the only code that chooses the classes.",
  refactoring: "Parameterize Constructor",
  hints: [
    "What does the constructor still use `dataDir` for?",
    "Move the other two `new` expressions to `createShop`, and delete the `dataDir` parameter.",
    "`constructor(stock: Stock, gateway: Gateway, notifier: Notifier)` makes three assignments.",
  ],
} satisfies Move;
