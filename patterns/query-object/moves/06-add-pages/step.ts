import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Add pages",
  reason: "A second way to run the same conditions, which every subclass will inherit.",
  finished: ["src/product-query.ts", "src/products.ts"],
  hints: [
    "How can one `SELECT` tell you whether there is another page?",
    "Ask for 21 rows and return 20. Check that the number is whole before it goes into the SQL.",
    "`LIMIT 21 OFFSET ${(page - 1) * 20}`, and `hasNext` is `rows.length > 20`. `all()` returns `this.page(1).products`.",
  ],
} satisfies Move;
