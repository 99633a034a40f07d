import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what a store is",
  reason: "Callers depend on three methods, and no longer on the class behind them.",
  refactoring: "Extract Interface",
  finished: ["src/store.ts"],
  hints: [
    "What do callers use of the object that `createStore` returns?",
    "Copy the three signatures into an interface.",
    "`export interface Store { save(id: string, text: string): Promise<void>; load(id: string): Promise<string | undefined>; remove(id: string): Promise<void>; }`",
  ],
} satisfies Move;
