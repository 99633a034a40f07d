import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the invoice copy itself",
  reason: "The template is a prototype too, and `invoiceFrom` only fills in the customer.",
  refactoring: "Move Function",
  hints: [
    "You have made this move twice already, for the lines.",
    "Move the `map` and the `new Invoice` into the method. A `Date` can be changed, so it still needs a copy.",
    "`const invoice = template.clone(); invoice.customer = customer; return invoice;`",
  ],
} satisfies Move;
