import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what else the processor needs",
  reason: "The fields now accept anything with the right methods, and not only our three classes.",
  refactoring: "Extract Interface",
  finished: ["src/files.ts"],
  hints: [
    "Which methods does `process` call on the stock, and which on the notifier?",
    "Write an interface for each of the two fields, with only those methods.",
    "`export interface Notifier { send(customer: string, text: string): Promise<void>; }`, and `readonly #notifier: Notifier;`.",
  ],
} satisfies Move;
