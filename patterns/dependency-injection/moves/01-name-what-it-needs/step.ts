import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what the processor needs",
  reason: "The fields now accept anything with the right methods, and not only our three classes.",
  refactoring: "Extract Interface",
  finished: ["src/files.ts"],
  hints: [
    "A class with `#private` fields matches only its own instances. Could the café's card reader be a `CreditGateway`?",
    "Write an interface for each field, with only the methods that `process` calls.",
    "`export interface Gateway { charge(customer: string, cents: number): Promise<boolean>; }`, and `readonly #gateway: Gateway;`.",
  ],
} satisfies Move;
