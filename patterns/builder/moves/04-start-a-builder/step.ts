import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Start a builder",
  reason: "An object holds the parts so far, and writes no SQL until it is asked to.",
  hints: [
    "The builder needs only the two things that your SQL function takes.",
    "Keep both in `readonly` fields. `from` makes another builder with the same parts.",
    "`from(table) { return new SelectBuilder(table, this.#parts); }`, and `select` returns `new SelectBuilder(undefined, { columns })`.",
  ],
} satisfies Move;
