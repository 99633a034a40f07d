import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Delete the two copies",
  reason: "All three channels now run the same steps.",
  refactoring: "Replace Inline Code with Function Call",
  hints: [
    "The copies use other names and other ways to catch an error. Do they do anything different?",
    "They do not. Each keeps only its input and its answer. A renewal is always one bag.",
    "`phoneOrder` builds its sentence from `{ chargeId, totalCents }`, and `renew` awaits `place(services, customer, sku, 1)`.",
  ],
} satisfies Move;
