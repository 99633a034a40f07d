import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let a product copy itself",
  reason: "The class that has the fields now copies them, and a subclass can do it in its own way.",
  refactoring: "Move Function",
  passes: ["lets a subclass of ProductLine make its own copy"],
  hints: [
    "Who knows a product's fields better than `invoiceFrom` does?",
    "The expression in the first branch becomes the body of the method, with `this` in place of `line`.",
    "`clone(): ProductLine { return new ProductLine(this.description, this.unitCents, this.quantity); }`",
  ],
} satisfies Move;
