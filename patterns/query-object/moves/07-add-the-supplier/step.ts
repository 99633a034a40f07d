import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add the supplier's search",
  reason: "The portal is one overridden method, and gets every filter that the shop adds later.",
  finished: ["src/index.ts", "src/supplier-query.ts"],
  passes: [
    "shows a supplier their own products, under each of the shop's filters and sorts",
    "finds a supplier's product behind a full page of other suppliers'",
    "keeps an OR in an added condition from reaching other suppliers' products",
    "passes on an option that SupplierQuery has never heard of",
  ],
  hints: [
    "What is the one thing that differs from the shop's search?",
    "Override `conditions()`, and write no constructor, so that every option reaches the parent.",
    '`return [...super.conditions(), suppliedBy(this.options.supplierId)];`, where `suppliedBy` returns `{ sql: "supplier_id = ?", params: [supplierId] }`.',
  ],
} satisfies Move;
