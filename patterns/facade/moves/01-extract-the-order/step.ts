import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the order from `webCheckout`",
  reason: "What is left in `webCheckout` is about the web and nothing else.",
  refactoring: "Extract Function",
  hints: [
    "Which lines would be the same if the order came by phone?",
    "Move everything from `lookUp` to `send`. The new function takes a number, so `Number(form.quantity)` stays behind.",
    "`const { chargeId } = await place(services, customer, form.sku, Number(form.quantity));`, and then return the page.",
  ],
} satisfies Move;
