import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Pass in all three",
  reason: "`createShop` is now the composition root: the only code that chooses the classes.",
  refactoring: "Introduce Parameter Object",
  passes: [
    "places an order with the stock, gateway and notifier that it was given",
    "releases to the given stock when the given gateway declines",
    "releases to the given stock when the given gateway rejects",
    "keeps each processor to its own collaborators",
  ],
  finished: ["src/shop.ts", "src/index.ts"],
  hints: [
    "What does the constructor still use `dataDir` for?",
    "Move the other two `new` expressions to `createShop`. Declare a type for the object that holds the three parts.",
    "`constructor({ stock, gateway, notifier }: Collaborators)` makes three assignments.",
  ],
} satisfies Move;
