import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what a gateway must do",
  reason: "The field now accepts anything with a `charge` method, and not only our class.",
  refactoring: "Extract Interface",
  hints: [
    "A class with `#private` fields matches only its own instances. Could the caf\u00e9's card reader be a `CreditGateway`?",
    "Write an interface with the one method that `process` calls on the gateway.",
    "`export interface Gateway { charge(customer: string, cents: number): Promise<boolean>; }`, and `readonly #gateway: Gateway;`.",
  ],
} satisfies Move;
