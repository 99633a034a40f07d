import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give each refusal a kind",
  reason: "A caller can tell the two refusals apart without reading English.",
  refactoring: "Replace Primitive with Object",
  hints: [
    "What would a till need to know before it offers to take the rest in cash?",
    "Write a subclass of `Error` for each refusal. A shared parent lets `postPayment` recognise both.",
    '`class LowBalance extends GiftCardError { readonly kind = "low-balance"; … }`, whose constructor takes the balance. `postPayment` tests `error instanceof GiftCardError`, and answers with `error.message`.',
  ],
} satisfies Move;
