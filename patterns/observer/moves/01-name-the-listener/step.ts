import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what a listener is",
  reason: "The loyalty scheme, the e-mail and the SMS all need only the order.",
  finished: ["src/order.ts"],
  hints: [
    "What do the e-mail and the SMS need to know about what happened?",
    "A function type is enough. There is no need for an interface with one method.",
    "`export type OrderListener = (order: Order) => unknown;`",
  ],
} satisfies Move;
