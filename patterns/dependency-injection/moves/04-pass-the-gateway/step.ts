import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Pass in the gateway",
  reason: "The processor no longer decides whose money it spends.",
  refactoring: "Parameterize Constructor",
  hints: [
    "Which line of the constructor chooses how customers pay?",
    "Add a parameter of type `Gateway`, and move that `new` expression to the caller.",
    '`createShop` returns `new OrderProcessor(dataDir, new CreditGateway(join(dataDir, "credit.json")))`.',
  ],
} satisfies Move;
