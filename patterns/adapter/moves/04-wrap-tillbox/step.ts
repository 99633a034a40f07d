import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Wrap Tillbox in an adapter",
  reason: "The callback and both translations hide behind `charge`.",
  refactoring: "Extract Class",
  finished: ["src/tillbox-adapter.ts"],
  passes: ["makes Tillbox answer as a gateway"],
  hints: [
    "Three statements in the middle of `pay` still belong to Tillbox.",
    "Move them into `charge`, and the client into a field of the adapter.",
    "In `pay`: `const charge = await this.#gateway.charge(cardToken, totalCents);`",
  ],
} satisfies Move;
