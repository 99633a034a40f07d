import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write a wrapper that adds nothing",
  reason: "It is a store and holds a store, so each layer need only write what it changes.",
  finished: ["src/store-wrapper.ts"],
  hints: [
    "No caller should be able to tell the wrapper from the store inside.",
    "Keep the inner store in a field. Each method is one line.",
    "`save(id: string, text: string) { return this.#inner.save(id, text); }`, and the same for `load` and `remove`.",
  ],
} satisfies Move;
