import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Take the three as one object",
  reason: "Each part has a name at the call, and one type lists all that a till must supply.",
  refactoring: "Introduce Parameter Object",
  passes: [
    "places an order with the stock, gateway and notifier that it was given",
    "releases to the given stock when the given gateway declines",
    "releases to the given stock when the given gateway rejects",
    "keeps each processor to its own collaborators",
  ],
  finished: ["src/shop.ts", "src/index.ts"],
  hints: [
    "In JavaScript, what would happen if a caller swapped two of the arguments?",
    "Declare a type for the object that holds the three parts, and build that object in `createShop`.",
    "`constructor({ stock, gateway, notifier }: Collaborators)` keeps its three assignments.",
  ],
} satisfies Move;
