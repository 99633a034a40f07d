import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add the supplier's search",
  reason: "The portal is one overridden method, and gets every filter that the shop adds later.",
  hints: [
    "What is the one thing that differs from the shop's search?",
    "Override `conditions()`, and write no constructor, so that every option reaches the parent.",
    '`return [...super.conditions(), suppliedBy(this.options.supplierId)];`, where `suppliedBy` checks the id and returns `{ sql: "supplier_id = ?", params: [supplierId] }`.',
  ],
} satisfies Move;
